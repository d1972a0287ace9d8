// Finds the lines of a block that match. One search over many lines is far quicker than a
// search for each, unless nearly all of them match, so a LineFinder does both by turns.
#pragma once

#include <cstddef>
#include <string_view>

#include "grep/matcher.hpp"

namespace rx::tool {

/// Gives the answers of a search of each line alone, in time linear in the text.
class LineFinder {
 public:
  explicit LineFinder(Matcher& matcher) : matcher_(matcher) {}

  /// The first of `lines` that matches, with its line end. If none does, it is the empty
  /// string at their end.
  std::string_view first_match(std::string_view lines);

 private:
  Span skip_to_hint(std::string_view lines, std::size_t& at);

  Matcher& matcher_;
  std::size_t gap_ = 0;  // The bytes passed over on the way to the last hint.
  std::size_t vain_hints_ = 0;  // How many in a row have passed over nothing.
  std::size_t lines_alone_ = 0;  // How many to search alone before the next hint.
};

}  // namespace rx::tool
