/// @file
/// A question to put to a machine.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>

#include "text/anchors.hpp"
#include "text/char_set.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Where to look, and for what.
struct Search {
  std::string_view text{};  ///< What to search.
  std::size_t from = 0;  ///< No match begins before this byte, which is within the text.
  bool whole = false;  ///< A match must begin at `from` and reach the end of the text.
  bool any_will_do = false;  ///< The caller asks only whether there is a match.
  std::span<std::size_t> slots{};  ///< Receives the groups. Empty if none is wanted.
  bool at_resume = true;  ///< Whether `\G` holds at `from`.
  const CharSet* first = nullptr;  ///< If given, every match begins with one of these.

  /// The first place from `position` on where a match might begin, or the text's end.
  std::size_t next_start(std::size_t position) const {
    while (first && position < text.size()) {
      const Decoded next = decode(text, position);
      if (first->contains(next.value)) break;
      position += next.size;
    }
    return position;
  }

  /// The anchors that hold at `position`. They see the whole text, whatever `from` is.
  Anchors anchors_at(std::size_t position) const {
    Anchors anchors =
        anchors_between(kind_before(text, position), kind_after(text, position));
    if (position == from && at_resume) anchors |= anchor::resume;
    return anchors;
  }
};

}  // namespace rx
