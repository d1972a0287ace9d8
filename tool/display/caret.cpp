#include "display/caret.hpp"

#include <vector>

#include "display/visible.hpp"

namespace rx::tool {

// With the indent and two ellipses, this fits a terminal of 80 columns.
constexpr std::size_t room = 70;

std::string caret_display(std::string_view pattern, std::size_t offset) {
  std::vector<Glyph> glyphs;
  std::size_t culprit = 0;
  for (std::size_t at = 0; at < pattern.size();) {
    glyphs.push_back(first_glyph(pattern.substr(at)));
    at += glyphs.back().size;
    if (at <= offset) ++culprit;
  }

  // The part shown grows from the culprit, on whichever side is shorter so far.
  std::size_t first = culprit;
  std::size_t end = culprit;
  std::size_t left = 0;
  std::size_t right = 0;
  while (first > 0 || end < glyphs.size()) {
    const bool rightwards = end < glyphs.size() && (right <= left || first == 0);
    const std::size_t columns = glyphs[rightwards ? end : first - 1].columns;
    if (left + right + columns > room) break;
    (rightwards ? right : left) += columns;
    rightwards ? ++end : --first;
  }

  std::string text = first > 0 ? "  ..." : "  ";
  const std::size_t caret_column = text.size() + left;
  for (std::size_t index = first; index < end; ++index) text += glyphs[index].shown;
  text += end < glyphs.size() ? "...\n" : "\n";
  return text.append(caret_column, ' ') + "^\n";
}

}  // namespace rx::tool
