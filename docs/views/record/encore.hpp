// What the views of the finished encore share.
#pragma once

#include <string>

#include "engine.hpp"
#include "machines.hpp"
#include "searcher.hpp"
#include "table_picture.hpp"
#include "words.hpp"

namespace rx::views {

/// A table has a column for each character or byte, and no more than this many.
inline constexpr std::size_t longest_text = 200;

/// The options with which the fast paths get their machine.
inline tool::Options reduced_options(const Example& example) {
  return with_reduction(example.options, true);
}

/// Says why a view has nothing to show.
[[noreturn]] inline void decline(const std::string& reason) {
  throw drawing::TooLarge(reason);
}

}  // namespace rx::views
