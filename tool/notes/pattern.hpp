// A pattern as the engine read it, beside how it was spelled.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "stage/stage.hpp"

namespace rx::tool {

/// How one token was spelled.
struct Spelling {
  std::string_view text;  ///< Empty between \Q and \E, where nothing has a meaning.
  std::size_t offset;
};

/// Points into the text that it was read from.
struct Pattern {
  /// Throws a BadPattern.
  Pattern(std::string_view text, const Options& options);

  /// The spelling of a token, or nothing if `index` is past either end.
  std::string_view at(std::size_t index) const {
    return index < tokens.size() ? tokens[index].text : "";
  }

  /// Whether every match holds one of `characters`, which are ASCII.
  bool needs_one_of(std::string_view characters) const;

  std::string_view text;
  Syntax syntax;
  std::vector<Spelling> tokens;
  bool ends_quoted = false;  ///< A \Q has no \E.
};

}  // namespace rx::tool
