// A user's pattern or text as characters that can be seen. Whatever went in, what comes
// out is valid UTF-8 without control characters.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "display/visible.hpp"
#include "reading/encodings.hpp"

namespace rx::drawing {

inline std::string hexadecimal(char32_t value) {
  std::string digits;
  for (; value != 0 || digits.size() < 2; value /= 16) {
    digits.insert(digits.begin(), "0123456789ABCDEF"[value % 16]);
  }
  return digits;
}

inline bool between(char32_t c, char32_t first, char32_t last) {
  return first <= c && c <= last;
}

/// Odd spaces, joiners, variation selectors, and the two characters that XML forbids.
inline bool is_invisible(char32_t c) {
  return c == 0xA0 || c == 0xAD || c == 0x61C || between(c, 0x2000, 0x200F) ||
         c == 0x202F || between(c, 0x205F, 0x206F) || c == 0x3000 ||
         between(c, 0xFE00, 0xFE0F) || c == 0xFEFF || between(c, 0xFFFE, 0xFFFF) ||
         c >= 0xE0000;
}

/// A terminal may print a blank, but an arrow or a cell needs something to look at.
inline std::string show_glyph(const tool::Glyph& glyph) {
  const std::string& bytes = glyph.shown;
  if (bytes == " ") return "␣";
  if (glyph.size == 1 || bytes[0] == '\\') return bytes;
  const char32_t c = tool::code_of(bytes);
  if (is_invisible(c) || bytes == "␣") return "\\x{" + hexadecimal(c) + "}";
  return glyph.columns == 0 ? "◌" + bytes : bytes;
}

/// A string cut into the characters that the engine reads from it.
class Characters {
 public:
  explicit Characters(std::string_view bytes) {
    while (offsets_.back() < bytes.size()) {
      const tool::Glyph glyph = tool::first_glyph(bytes.substr(offsets_.back()));
      shown_.push_back(show_glyph(glyph));
      offsets_.push_back(offsets_.back() + glyph.size);
    }
  }

  const std::vector<std::string>& shown() const { return shown_; }

  /// The byte at which each character starts, and then the end.
  const std::vector<std::size_t>& offsets() const { return offsets_; }

  /// Which character starts at byte `offset`.
  std::size_t index_at(std::size_t offset) const {
    return std::lower_bound(offsets_.begin(), offsets_.end(), offset) - offsets_.begin();
  }

  /// The character at byte `offset`. The end has none.
  std::string at(std::size_t offset) const {
    return offset < offsets_.back() ? shown_[index_at(offset)] : "";
  }

  /// The characters between two byte offsets. A long stretch loses its middle.
  std::string show(std::size_t begin, std::size_t end) const {
    const std::size_t first = index_at(begin);
    const std::size_t last = index_at(end);
    if (last - first <= 28) return join(first, last);
    return join(first, first + 18) + "…" + join(last - 6, last);
  }

 private:
  std::string join(std::size_t first, std::size_t last) const {
    std::string joined;
    for (std::size_t i = first; i < last; ++i) joined += shown_[i];
    return joined;
  }

  std::vector<std::string> shown_;
  std::vector<std::size_t> offsets_ = {0};
};

inline bool has_more_characters(std::string_view bytes, std::size_t than) {
  for (; than > 0 && !bytes.empty(); --than) {
    bytes.remove_prefix(tool::first_glyph(bytes).size);
  }
  return !bytes.empty();
}

/// The width of `shown` in a font whose letters are all one column wide.
inline std::size_t columns(std::string_view shown) {
  std::size_t width = 0;
  while (!shown.empty()) {
    const tool::Glyph glyph = tool::first_glyph(shown);
    width += glyph.columns;
    shown.remove_prefix(glyph.size);
  }
  return width;
}

inline std::string join(const std::vector<std::string>& parts, std::string_view glue) {
  std::string joined;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    joined.append(i == 0 ? "" : glue).append(parts[i]);
  }
  return joined;
}

}  // namespace rx::drawing
