// A tree, with its root at the top. The line up from node n is the part "up" + n.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "shapes.hpp"
#include "syntax/tree.hpp"
#include "words.hpp"

namespace rx::views {

inline std::string line_part(NodeId child) {
  return "up" + std::to_string(child);
}

inline std::string label_of(const Node& node, const Characters& pattern) {
  if (node.kind == Node::Kind::Sequence) return "sequence";
  if (node.kind == Node::Kind::Branch) return "branch";
#if RX_STAGE >= 4
  if (node.group != 0) return "group " + figure(node.group);
#endif
  return piece(pattern, node.span);
}

/// Each node stands over the middle of a strip that is wide enough for all below it.
/// Throws `TooLarge`.
inline std::string tree_svg(const Tree& tree, const Characters& pattern) {
  constexpr double level_height = 46;
  constexpr double half_height = 13;
  constexpr double gap = 10;
  const std::size_t count = tree.nodes.size();
  if (count > drawing::max_states) drawing::refuse("tree", drawing::max_states, "nodes");
  std::vector<double> own(count);
  std::vector<double> below(count);
  std::vector<double> strip(count);
  for (NodeId id = 0; id < count; ++id) {
    own[id] = 22 + drawing::text_width(label_of(tree.nodes[id], pattern), 8.6);
    for (const NodeId child : tree.nodes[id].children) below[id] += strip[child];
    strip[id] = std::max(own[id] + gap, below[id]);
  }
  std::vector<Point> middle(count);
  middle.back() = {gap + strip.back() / 2, gap + half_height};
  double bottom = 0;
  std::string lines;
  std::string nodes;
  for (NodeId id = count; id-- > 0;) {
    const Point at = middle[id];
    double left = at.x - below[id] / 2;
    for (const NodeId child : tree.nodes[id].children) {
      middle[child] = {left + strip[child] / 2, at.y + level_height};
      left += strip[child];
      const Point top = {middle[child].x, middle[child].y - half_height};
      lines += svg_group("", line_part(child), svg_line({at.x, at.y + half_height}, top));
    }
    const std::string label = label_of(tree.nodes[id], pattern);
    nodes += svg_group("state node", state_part(id),
                       drawing::svg_ellipse("disc", at, {own[id] / 2, half_height}) +
                           svg_text("", {at.x, at.y + 4.5}, label));
    bottom = std::max(bottom, at.y + half_height + gap);
  }
  return svg_picture("The tree", {strip.back() + 2 * gap, bottom}, lines + nodes);
}

}  // namespace rx::views
