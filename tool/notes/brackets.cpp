// Brackets that were meant as something other than a list of characters.
#include <algorithm>
#include <optional>

#include "notes/notes.hpp"

namespace rx::tool {
namespace {

constexpr std::string_view posix_names =
    " alnum alpha ascii blank cntrl digit graph lower print punct space upper word "
    "xdigit ";

bool is_lower(char byte) {
  return byte >= 'a' && byte <= 'z';
}
bool is_digit(char byte) {
  return byte >= '0' && byte <= '9';
}
bool is_letter(char byte) {
  return is_lower(byte) || (byte >= 'A' && byte <= 'Z');
}

// What stands between the brackets, with _ for each byte of an escape or a POSIX class.
// So every mark that is left was written bare.
std::string bare_inside(std::string_view brackets) {
  std::string inside(brackets.substr(1, brackets.size() - 2));
  for (std::size_t at = 0; at < inside.size(); ++at) {
    std::size_t size = inside[at] == '\\' ? 2 : 0;
    if (inside.compare(at, 2, "[:") == 0) {
      const std::size_t close = inside.substr(at, 32).find(":]", 2);
      if (close != std::string::npos) size = close + 2;
    }
    inside.replace(at, size, size, '_');
  }
  return inside;
}

// [:digit:] for [[:digit:]], or the same with a colon or a bracket missing.
std::optional<std::string> posix_note(std::string_view inside) {
  const std::size_t begin = inside.find_first_not_of("^[:");
  if (begin == std::string_view::npos || inside.find(':') == std::string_view::npos)
    return {};
  const std::string name(inside.substr(begin, inside.find_last_not_of(':') + 1 - begin));
  if (name.find(' ') != std::string::npos ||
      posix_names.find(" " + name + " ") == std::string_view::npos)
    return {};
  const bool negated = inside.substr(0, begin).find('^') != std::string_view::npos;
  return std::string("these brackets list the letters of a POSIX class's name; write [") +
         (negated ? "^" : "") + "[:" + name + ":]] for the class";
}

// To the engine, [a[b]] is a class and then a ], so the first sign of nesting is a bare [
// inside, and the second a bare ] further on.
std::optional<std::string> nesting_note(std::string_view inside, bool closed_later) {
  const std::size_t open = inside.find('[');
  const bool nested =
      open != std::string_view::npos && open + 1 < inside.size() && closed_later;
  if (nested && inside[open + 1] == '=' && inside.ends_with('=')) {
    return "POSIX equivalence classes are not supported, so these are plain characters; "
           "list the letters, as in [oóò]";
  }
  if (nested && inside[open + 1] == '.' && inside.ends_with('.')) {
    return "POSIX collating elements are not supported, so these are plain characters; "
           "write the characters themselves, as in [-] or (?:ch)";
  }
  const auto holds = [&](std::string_view part) {
    return inside.find(part) != std::string_view::npos;
  };
  const bool intersects =
      holds("&&") && !inside.starts_with("&&") && !inside.ends_with("&&");
  if (intersects || holds("--_") || (nested && (holds("-[") || holds("~~[")))) {
    return "set operations are not supported, so these are plain characters; list what "
           R"(is left, as in [b-df-hj-np-tv-z], or negate twice, as in [^\W\d])";
  }
  if (!nested) return std::nullopt;
  return R"(brackets do not nest, so the first ] ends the class; write one pair, as in )"
         R"([a-z0-9], or \[ and \] for the characters)";
}

// [jpg|png]: two or more whole words, with a bar between each two.
std::optional<std::string> choice_note(std::string_view inside) {
  std::size_t words = 0;
  for (std::size_t at = 0; at <= inside.size(); ++words) {
    const std::string_view word = inside.substr(at, inside.find('|', at) - at);
    if (word.size() < 2 || !std::all_of(word.begin(), word.end(), is_letter)) return {};
    at += word.size() + 1;
  }
  if (words < 2) return std::nullopt;
  return "brackets match one character, and | is one of these; write (?: and ) around a "
         "choice of words";
}

std::optional<std::string> range_note(std::string_view inside) {
  if (inside.find("A-z") != std::string_view::npos) {
    return R"(A-z also holds [ \ ] ^ _ and `; write A-Za-z for the letters)";
  }
  // [1-46] is a fair list of digits, but [1-12] and [0-255] name one twice.
  const std::size_t dash = inside.find('-');
  if (dash == 0 || dash + 1 >= inside.size() || dash == std::string_view::npos) return {};
  std::string others(inside);
  others.erase(dash - 1, 3);
  if (others.empty() || !std::all_of(others.begin(), others.end(), is_digit) ||
      !is_digit(inside[dash - 1]) || !is_digit(inside[dash + 1])) {
    return std::nullopt;
  }
  for (const char digit : others) {
    const bool in_range = digit >= inside[dash - 1] && digit <= inside[dash + 1];
    if (in_range || inside[dash - 1] == inside[dash + 1] ||
        others.find(digit) != others.rfind(digit)) {
      return "brackets match one digit, not a number; go digit by digit, as in "
             "1[0-2]|[1-9] for 1 to 12";
    }
  }
  return std::nullopt;
}

}  // namespace

void note_brackets(const Pattern& pattern, std::vector<Note>& notes) {
  std::size_t last_close = 0;  // The offset of the last ] that stands alone.
  for (const Spelling& token : pattern.tokens) {
    if (token.text == "]") last_close = token.offset;
  }
  std::vector<std::string> given;
  for (const Spelling& token : pattern.tokens) {
    if (!token.text.starts_with('[')) continue;
    const std::string inside = bare_inside(token.text);
    std::optional<std::string> words = posix_note(inside);
    if (!words) words = nesting_note(inside, last_close > token.offset);
    if (!words) words = choice_note(inside);
    if (!words) words = range_note(inside);
    if (!words || std::count(given.begin(), given.end(), *words) > 0) continue;
    given.push_back(*words);
    notes.push_back({*words, token.offset});
  }
}

}  // namespace rx::tool
