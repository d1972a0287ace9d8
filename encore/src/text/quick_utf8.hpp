/// @file
/// Reads UTF-8 as decode() does, but in either direction, and with no function call for
/// the usual characters. Covered by quick_utf8_test.cpp.
#pragma once

#include "text/utf8.hpp"

namespace rx {

/// Whether `byte` has the form of those after the first in a character.
inline bool is_continuation(char byte) {
  return (byte & 0xC0) == 0x80;
}

/// The character that begins at `position`, which is before the end of the text.
[[gnu::always_inline]] inline Decoded character_at(std::string_view text,
                                                   std::size_t position) {
  const auto first = static_cast<unsigned char>(text[position]);
  if (first < 0x80) [[likely]] {
    return {first, 1};
  }
  if (position + 2 < text.size() && is_continuation(text[position + 1])) {
    const char32_t bits = (first & 0x1FU) << 6 | (text[position + 1] & 0x3FU);
    if (first >= 0xC2 && first < 0xE0) return {bits, 2};
    // After 0xE0 and 0xED only some bytes are valid, so we leave those to decode().
    if (first > 0xE0 && first < 0xF0 && first != 0xED &&
        is_continuation(text[position + 2])) {
      return {bits << 6 | (text[position + 2] & 0x3FU), 3};
    }
  }
  return decode(text, position);
}

/// The character that ends at `position`, as one who read on from `from` would see it.
inline Decoded character_before(std::string_view text, std::size_t position,
                                std::size_t from) {
  std::size_t begin = position - 1;
  const auto last = static_cast<unsigned char>(text[begin]);
  if (last < 0x80) [[likely]] {
    return {last, 1};
  }
  while (is_continuation(text[begin]) && begin > from && position - begin < 4) --begin;
  const Decoded whole = character_at(text, begin);
  return begin + whole.size == position ? whole : Decoded{replacement_character, 1};
}

}  // namespace rx
