// Keeps text as text in each language that we write. All of these expect valid UTF-8, as
// characters.hpp makes it.
#pragma once

#include <string>
#include <string_view>

#include "draw/model/characters.hpp"

namespace rx::drawing {

/// For the content or a quoted attribute of an HTML or SVG element.
inline std::string escape_xml(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    switch (c) {
      case '&': escaped += "&amp;"; break;
      case '<': escaped += "&lt;"; break;
      case '>': escaped += "&gt;"; break;
      case '"': escaped += "&quot;"; break;
      default: escaped += c;
    }
  }
  return escaped;
}

/// A DOT string. Graphviz reads both `\N` and `&amp;` in a label as instructions.
inline std::string quote_dot(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    switch (c) {
      case '&': quoted += "&amp;"; break;
      case '"': quoted += "\\\""; break;
      case '\\': quoted += "\\\\"; break;
      case '\n': quoted += "\\n"; break;
      default: quoted += c;
    }
  }
  return quoted + '"';
}

/// A Mermaid string. Mermaid reads a label as Markdown and as HTML, so nearly all
/// punctuation has to be written as a number.
inline std::string quote_mermaid(std::string_view text) {
  std::string quoted = "\"";
  bool after_letter = false;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    const bool is_letter = byte >= 0x80 || between(byte, '0', '9') ||
                           between(byte, 'A', 'Z') || between(byte, 'a', 'z');
    const bool is_harmless = std::string_view(" []{}^").find(c) != std::string_view::npos;
    if (is_letter || is_harmless || (c == '-' && after_letter)) {
      quoted += c;
    } else {
      quoted += c == '\n' ? "<br>" : "#" + std::to_string(byte) + ";";
    }
    after_letter = is_letter;
  }
  return quoted + '"';
}

}  // namespace rx::drawing
