// One of the patterns that grep was given.
#pragma once

#include <optional>
#include <string>

namespace rx::tool {

/// A valid pattern, with no \Q left open.
struct Alternative {
  std::string text;
  std::optional<std::string> plain;  ///< The string that it spells, if that is all it is.
};

}  // namespace rx::tool
