#include "display/visible.hpp"

#include <algorithm>

#include "display/widths.hpp"
#include "reading/encodings.hpp"

namespace rx::tool {
namespace {

std::string hexadecimal(char32_t number) {
  std::string digits;
  for (; number != 0 || digits.size() < 2; number /= 16) {
    digits += "0123456789ABCDEF"[number % 16];
  }
  return {digits.rbegin(), digits.rend()};
}

Glyph escape(std::size_t size, const std::string& name) {
  return {size, '\\' + name, name.size() + 1};
}

// The controls, and the characters that break a line or turn its direction.
bool upsets_terminals(char32_t code) {
  return code < 0x20 || (code >= 0x7F && code < 0xA0) ||
         (code >= 0x2028 && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
}

std::size_t columns_of(char32_t code) {
  const auto range = std::partition_point(
      widths.begin(), widths.end(), [&](const WidthRange& r) { return r.last < code; });
  return range != widths.end() && range->first <= code ? range->columns : 1;
}

}  // namespace

Glyph first_glyph(std::string_view text) {
  const char32_t lead = static_cast<unsigned char>(text[0]);
  const std::size_t size = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  const std::string_view bytes = text.substr(0, size);
  if (!is_utf8(bytes)) return escape(1, 'x' + hexadecimal(lead));

  const char32_t code = code_of(bytes);
  if (code == '\n') return escape(1, "n");
  if (code == '\r') return escape(1, "r");
  if (code == '\t') return escape(1, "t");
  if (!upsets_terminals(code)) return {size, std::string(bytes), columns_of(code)};
  if (size == 1) return escape(1, 'x' + hexadecimal(code));
  return escape(size, std::string("x{").append(hexadecimal(code)) + '}');
}

std::string escape_for(char32_t code) {
  return std::string("\\x{").append(hexadecimal(code)) + '}';
}

std::string visible(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const Glyph glyph = first_glyph(text);
    result += glyph.shown;
    text.remove_prefix(glyph.size);
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  std::string escaped = "\"";
  for (const char byte : text) {
    if (byte == '"' || byte == '\\') escaped += '\\';
    escaped += byte;
  }
  return visible(escaped + '"');
}

}  // namespace rx::tool
