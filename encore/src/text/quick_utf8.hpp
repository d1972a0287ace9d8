/// @file
/// Reads UTF-8 as decode() does, but in either direction, and with no function call for
/// the usual characters. Covered by quick_utf8_test.cpp.
#pragma once

#include <cstdint>
#include <cstring>

#include "text/span.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Whether `byte` has the form of those after the first in a character.
inline bool is_continuation(char byte) {
  return (byte & 0xC0) == 0x80;
}

/// The byte at `position`, from 0 to 255.
inline char32_t byte_at(std::string_view text, std::size_t position) {
  return static_cast<unsigned char>(text[position]);
}

/// The character that begins at `position`, which is before the end of the text.
[[gnu::always_inline]] inline Decoded character_at(std::string_view text,
                                                   std::size_t position) {
  const char32_t first = byte_at(text, position);
  if (first < 0x80) [[likely]] {
    return {first, 1};
  }
  if (position + 2 < text.size() && is_continuation(text[position + 1])) {
    const char32_t bits = (first & 0x1F) << 6 | (byte_at(text, position + 1) & 0x3F);
    if (first >= 0xC2 && first < 0xE0) return {bits, 2};
    // After 0xE0 and 0xED only some bytes are valid, so we leave those to decode().
    if (first > 0xE0 && first < 0xF0 && first != 0xED &&
        is_continuation(text[position + 2])) {
      return {bits << 6 | (byte_at(text, position + 2) & 0x3F), 3};
    }
  }
  return decode(text, position);
}

/// The same, with no branch between characters of one byte and those of two. In Russian
/// or Greek, a processor cannot guess which is next. On ASCII, this is the slower way.
[[gnu::always_inline]] inline Decoded even_character_at(std::string_view text,
                                                        std::size_t position) {
  if (position + 1 == text.size()) return decode(text, position);
  const char32_t first = byte_at(text, position);
  const char32_t second = byte_at(text, position + 1) ^ 0x80;
  const unsigned is_long = first >> 7;
  const unsigned is_not_two = (first - 0xC2 >= 0xE0 - 0xC2) | (second >= 0x40);
  if (is_long & is_not_two) [[unlikely]] {
    return character_at(text, position);
  }
  const char32_t both = (first & 0x1F) << 6 | second;
  return {first ^ ((first ^ both) & (0 - is_long)), 1 + is_long};
}

/// Whether `part` of `text` seems to be in such a script, going by its first few bytes.
inline bool has_pairs(std::string_view text, Span part) {
  if (part.end - part.begin < 8) return false;
  std::uint64_t bytes = 0;
  std::memcpy(&bytes, text.data() + part.begin, sizeof bytes);
  // The first of two bytes begins with the bits 110.
  return (bytes & bytes << 1 & ~bytes << 2 & 0x8080'8080'8080'8080) != 0;
}

/// The character that ends at `position`, as one who read on from `from` would see it.
[[gnu::always_inline]] inline Decoded character_before(std::string_view text,
                                                       std::size_t position,
                                                       std::size_t from) {
  std::size_t begin = position - 1;
  const char32_t last = byte_at(text, begin);
  if (last < 0x80) [[likely]] {
    return {last, 1};
  }
  while (is_continuation(text[begin]) && begin > from && position - begin < 4) --begin;
  const Decoded whole = character_at(text, begin);
  return begin + whole.size == position ? whole : Decoded{replacement_character, 1};
}

}  // namespace rx
