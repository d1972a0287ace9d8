// A pattern's tokens and tree, in plain terms that suit every stage.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stage/description.hpp"

namespace rx::tool {

/// Some bytes of the pattern.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  std::string_view of(std::string_view pattern) const {
    return pattern.substr(begin, end - begin);
  }
};

struct Token {
  std::string_view kind;  ///< A word for it, such as "repeat".
  Span span;
};

/// The characters from `first` to `last`, both included.
struct Range {
  char32_t first;
  char32_t last;
};

/// Ranges in order, of which no two overlap or touch.
using Ranges = std::vector<Range>;

/// A node's place in Syntax::nodes.
using NodeId = std::size_t;

struct Node {
  enum class Kind { set, sequence, empty, branch, repeat, group, anchor, other };

  Kind kind = Kind::other;
  Span span = {};
  std::vector<NodeId> children = {};
  Ranges set = {};  ///< Of a set. A character is a set of one.
  std::size_t min = 0;  ///< Of a repeat.
  bool lazy = false;  ///< Of a repeat.
  std::size_t group = 0;  ///< Of a group: its number.
  std::optional<drawing::Anchor> anchor = {};  ///< Of an anchor.
  std::string_view word = {};  ///< Of any other kind: what `rx ast` calls it.
};

struct Syntax {
  std::vector<Token> tokens;
  std::vector<Node> nodes;  ///< Children come before their parent, and the root is last.
  /// Each group's name, or nothing, by number. Number 0 is the whole match.
  std::vector<std::string> group_names = {""};
};

}  // namespace rx::tool
