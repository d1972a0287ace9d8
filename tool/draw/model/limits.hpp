// How much can be drawn. Past these, a picture is a blur and its layout takes minutes.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "stage/description.hpp"

namespace rx::drawing {

inline constexpr std::size_t max_states = 500;
inline constexpr std::size_t max_transitions = 1'000;
inline constexpr std::size_t max_pattern_characters = 10'000;
inline constexpr std::size_t max_text_characters = 2'000;
/// An arrow that passes ten states on its way is ten long. Only a layout minds this.
inline constexpr std::size_t max_arrow_length = 12'000;
/// Each group slot that a thread carries along counts as a move too.
inline constexpr std::size_t max_moves = 250'000;

[[noreturn]] inline void refuse(std::string_view what, std::size_t limit,
                                std::string_view unit) {
  std::string number = std::to_string(limit);
  if (number.size() > 3) number.insert(number.size() - 3, ",");
  throw TooLarge("the " + std::string(what) + " is too large to draw: the limit is " +
                 number + " " + std::string(unit));
}

}  // namespace rx::drawing
