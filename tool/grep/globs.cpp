#include "grep/globs.hpp"

#include <cwctype>
#include <optional>
#include <string>

#include "reading/encodings.hpp"

namespace rx::tool {
namespace {

char32_t take_literal(std::string_view& glob) {
  if (glob.size() > 1 && glob[0] == '\\') glob.remove_prefix(1);
  return take_character(glob);
}

// Takes a character, a range or a class like [:digit:], and says whether it holds `code`.
bool take_member(std::string_view& glob, char32_t code) {
  const std::size_t close = glob.find(":]", 2);
  if (glob.starts_with("[:") && close != std::string_view::npos) {
    const auto kind = std::wctype(std::string(glob.substr(2, close - 2)).c_str());
    glob.remove_prefix(close + 2);
    return code < 0x80 && std::iswctype(static_cast<std::wint_t>(code), kind) != 0;
  }
  const char32_t first = take_literal(glob);
  if (glob.size() < 2 || glob[0] != '-' || glob[1] == ']') return code == first;
  glob.remove_prefix(1);
  const char32_t last = take_literal(glob);
  return first <= code && code <= last;
}

// Takes what stands for one character, and says whether that may be `code`.
bool take_item(std::string_view& glob, char32_t code) {
  if (glob[0] == '?') {
    glob.remove_prefix(1);
    return true;
  }
  if (glob[0] == '[') {
    const bool negated = glob.starts_with("[!") || glob.starts_with("[^");
    bool holds = false;
    for (std::string_view rest = glob.substr(negated ? 2 : 1); !rest.empty();) {
      holds |= take_member(rest, code);
      if (!rest.starts_with(']')) continue;
      glob = rest.substr(1);
      return holds != negated;
    }
  }
  return take_literal(glob) == code;  // So is a [ that is never closed.
}

}  // namespace

// After a failure only the latest star need take more, so the time is at most quadratic.
bool fits_glob(std::string_view glob, std::string_view name) {
  std::optional<std::string_view> glob_after_star;
  std::string_view name_after_star;
  while (!name.empty()) {
    if (glob.starts_with('*')) {
      glob.remove_prefix(1);
      glob_after_star = glob;
      name_after_star = name;
    } else if (glob.empty() || !take_item(glob, take_character(name))) {
      if (!glob_after_star) return false;
      take_character(name_after_star);
      glob = *glob_after_star;
      name = name_after_star;
    }
  }
  return glob.find_first_not_of('*') == std::string_view::npos;
}

}  // namespace rx::tool
