// Makes any bytes fit to print on one line of a terminal.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rx::tool {

/// One character as a terminal shows it.
struct Glyph {
  std::size_t size;  ///< How many bytes it stands for.
  std::string shown;  ///< Itself, or an escape if it is a control or not valid UTF-8.
  std::size_t columns;
};

/// The first character of `text`, which must not be empty.
Glyph first_glyph(std::string_view text);

/// How a pattern can spell any character, such as `\x{E9}`.
std::string escape_for(char32_t code);

/// `text` with its controls and invalid bytes written as escapes.
std::string visible(std::string_view text);

/// The same between double quotes, with its own quotes and backslashes escaped.
std::string in_quotes(std::string_view text);

}  // namespace rx::tool
