// Prints the reader's tree, each node with the part of the pattern that it came from.
#pragma once

#include <iostream>
#include <string>
#include <utility>
#include <vector>

#include "display/visible.hpp"
#include "request.hpp"

#if __has_include("syntax/parser.hpp")
#include "syntax/parser.hpp"

namespace rx::trial {

template <typename Kind>
const char* name_of(Kind kind) {
  if constexpr (requires { Kind::Character; }) {
    if (kind == Kind::Character) return "character";
  }
  if constexpr (requires { Kind::Branch; }) {
    if (kind == Kind::Branch) return "branch";
    if (kind == Kind::Empty) return "empty";
  }
  if constexpr (requires { Kind::Repeat; }) {
    if (kind == Kind::Repeat) return "repeat";
  }
  if constexpr (requires { Kind::Group; }) {
    if (kind == Kind::Group) return "group";
  }
  if constexpr (requires { Kind::Anchor; }) {
    if (kind == Kind::Anchor) return "anchor";
  }
  return kind == Kind::Sequence ? "sequence" : "set";
}

template <typename Chosen>
Tree tree_of(std::string_view pattern, const Chosen& options) {
  if constexpr (requires { parse(pattern, options); }) {
    return parse(pattern, options);
  } else {
    return parse(pattern);
  }
}

inline int print_tree(const Request& request) {
  const Tree tree = tree_of(request.pattern(), options_of(request));
  std::vector<std::pair<std::size_t, std::size_t>> pending{{tree.nodes.size() - 1, 0}};
  while (!pending.empty()) {
    const auto [id, depth] = pending.back();
    pending.pop_back();
    const Node& node = tree.nodes.at(id);
    const std::string source = tool::visible(node.span.of(request.pattern()));
    answer << std::string(2 * depth, ' ') << name_of(node.kind)
           << (source.empty() ? "" : " ") << source << '\n';
    for (auto child = node.children.rbegin(); child != node.children.rend(); ++child) {
      pending.emplace_back(*child, depth + 1);
    }
  }
  return 0;
}

}  // namespace rx::trial

#else

namespace rx::trial {

inline int print_tree(const Request& /*request*/) {
  refuse_for_now("--tree");
}

}  // namespace rx::trial

#endif
