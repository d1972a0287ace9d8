#include "grep/cases.hpp"

#include <algorithm>

#include "display/visible.hpp"
#include "reading/encodings.hpp"
#include "stage/stage.hpp"

namespace rx::tool {
namespace {

// The two cases of an ASCII letter differ in one bit.
char sketch_byte(char32_t code) {
  return static_cast<char>(code < 0x80 ? code | 0x20 : code | 0x80);
}

}  // namespace

void Cases::learn(std::string_view text) {
  while (!text.empty()) {
    const char32_t code = take_character(text);
    if (code == 0 || knows(code)) continue;
    const Ranges set = read_syntax(escape_for(code), {.ignore_case = true}).nodes[0].set;
    if (least_.size() <= set.back().last) least_.resize(set.back().last + 1);
    for (const Range range : set) {
      std::fill_n(&least_[range.first], range.last - range.first + 1, set[0].first);
    }
  }
}

void Cases::sketch(std::string_view text, std::string& bytes) const {
  bytes.resize(text.size());
  if (is_ascii(text)) {
    std::transform(text.begin(), text.end(), bytes.begin(),
                   [](char byte) { return sketch_byte(byte & 0x7F); });
    return;
  }
  std::size_t size = 0;
  while (!text.empty()) bytes[size++] = sketch_byte(least(take_character(text)));
  bytes.resize(size);
}

std::optional<std::size_t> Cases::size_of_start(std::string_view text,
                                                std::string_view start) const {
  std::string_view rest = text;
  while (!start.empty()) {
    if (rest.empty() || least(take_character(rest)) != least(take_character(start))) {
      return std::nullopt;
    }
  }
  return text.size() - rest.size();
}

}  // namespace rx::tool
