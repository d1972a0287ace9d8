// Finds the lines of a block that match. Where matches are rare, one search over many
// lines is far quicker than a search for each, so a LineFinder does both by turns.
#pragma once

#include <cstddef>
#include <string_view>

#include "grep/matcher.hpp"

namespace rx::tool {

/// Gives the answers of a search of each line alone, in time linear in the text.
class LineFinder {
 public:
  explicit LineFinder(Matcher& matcher) : matcher_(matcher) {}

  /// The offset of the first of `lines` that matches, or their size if none does. Each
  /// line ends in a line feed.
  std::size_t first_match(std::string_view lines);

 private:
  std::size_t skip(std::string_view lines, std::size_t from);

  Matcher& matcher_;
  std::size_t quiet_ = 0;  // Bytes passed since anything matched.
};

}  // namespace rx::tool
