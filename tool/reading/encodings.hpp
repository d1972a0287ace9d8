// The encodings that text files come in, and the way from each to UTF-8.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace rx::tool {

/// UTF-8, UTF-16 or UTF-32, by the size of its code unit.
struct Encoding {
  std::string_view mark;  ///< The byte-order mark that announced it, if any.
  std::size_t unit_size = 1;
  bool big_endian = false;
};

/// Appends the character numbered `code`.
void append_character(std::string& utf8, char32_t code);

/// The number of the one character that `utf8` holds, which must be valid.
char32_t code_of(std::string_view utf8);

/// A character, and how many bytes it takes. A byte that is not valid UTF-8 is U+FFFD.
struct Character {
  char32_t code;
  std::size_t size;
};

/// The first and the last character of `bytes`, which must not be empty.
Character first_character(std::string_view bytes);
Character last_character(std::string_view bytes);

/// Takes the first character off `bytes`, and returns its number.
char32_t take_character(std::string_view& bytes);

/// The encoding of a file that opens with `start`, or nothing if it is too soon to say.
std::optional<Encoding> detect_encoding(std::string_view start, bool at_end);

/// Whether a file with no byte-order mark, which opens with `start`, seems to be UTF-16.
bool looks_like_utf16(std::string_view start);

/// How far `convert_to_utf8` came.
struct Converted {
  std::size_t bytes = 0;
  bool broken = false;  ///< Some units were no character, and became U+FFFD.
};

/// Appends `bytes` to `utf8`, leaving a character that is cut short until `at_end`.
Converted convert_to_utf8(std::string_view bytes, const Encoding& encoding, bool at_end,
                          std::string& utf8);

/// Whether every byte is below 128.
bool is_ascii(std::string_view bytes);

/// Whether all of `bytes` is valid UTF-8.
bool is_utf8(std::string_view bytes);

/// Sets `utf8` to `bytes`, with each byte that is not valid UTF-8 read as Windows-1252.
/// Returns the offset of the first such byte, or `npos`.
std::size_t repair_utf8(std::string_view bytes, std::string& utf8);

}  // namespace rx::tool
