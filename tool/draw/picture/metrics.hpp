// The room, in pixels, that the parts of a picture take. It follows the font sizes in
// page/picture.css.
#pragma once

#include <algorithm>
#include <cstddef>

#include "draw/model/diagram.hpp"

namespace rx::drawing {

inline constexpr double state_radius = 18;
inline constexpr double head_length = 8;
inline constexpr double symbol_height = 22;
inline constexpr double note_height = 15;

inline double text_width(std::string_view text, double column_width) {
  return column_width * static_cast<double>(columns(text));
}

/// A state with a caption is an ellipse, which is this much higher than a circle.
inline double height_radius(const Diagram& diagram) {
  return state_radius + (diagram.captions.empty() ? 0 : 9);
}

inline double width_radius(const Diagram& diagram, std::size_t state) {
  if (diagram.captions.empty()) return state_radius;
  return state_radius + text_width(diagram.captions[state], 4.1);
}

inline double rank_width(const Arrow& arrow) {
  return arrow.rank.empty() ? 0 : text_width(arrow.rank, 7) + 4;
}

inline double symbol_width(const Arrow& arrow) {
  return text_width(arrow.symbol, arrow.accepts() ? 7 : 10);
}

inline double label_width(const Arrow& arrow) {
  double width = rank_width(arrow) + symbol_width(arrow);
  for (const Note& note : arrow.notes) {
    width = std::max(width, text_width(note.text, note.is_anchor ? 8.5 : 7.5));
  }
  return width;
}

inline double label_height(const Arrow& arrow) {
  return symbol_height + note_height * static_cast<double>(arrow.notes.size());
}

}  // namespace rx::drawing
