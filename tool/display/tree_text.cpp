#include "display/tree_text.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "display/visible.hpp"
#include "reading/encodings.hpp"

namespace rx::tool {
namespace {

// Past this depth a number stands in for the indent, which could run to gigabytes.
constexpr std::size_t deepest_indent = 40;

std::string character_text(char32_t character) {
  std::string utf8;
  append_character(utf8, character);
  return in_quotes(utf8);
}

std::string spelling(const Node& node, std::string_view pattern) {
  return visible(node.span.of(pattern));
}

bool is_one_character(const Ranges& set) {
  return set.size() == 1 && set[0].first == set[0].last;
}

std::string label(const Syntax& syntax, NodeId id, std::string_view pattern) {
  const Node& node = syntax.nodes[id];
  switch (node.kind) {
    case Node::Kind::set:
      return is_one_character(node.set) ? character_text(node.set[0].first)
                                        : "set " + spelling(node, pattern);
    case Node::Kind::sequence: return "sequence";
    case Node::Kind::empty: return "empty";
    case Node::Kind::branch: return "branch";
    case Node::Kind::repeat:
      return "repeat " + spelling(node, pattern) + (node.lazy ? " (lazy)" : "");
    case Node::Kind::group: {
      const std::string& name = syntax.group_names[node.group];
      return "group " + std::to_string(node.group) + (name.empty() ? "" : " ") + name;
    }
    case Node::Kind::anchor: return "anchor " + spelling(node, pattern);
    case Node::Kind::other: break;
  }
  return std::string(node.word) + ' ' + spelling(node, pattern);
}

// What a node adds to the postfix text. A literal that looks like an operator is escaped.
std::string symbol(const Node& node, std::string_view pattern) {
  if (node.kind == Node::Kind::empty) return "ε";
  if (node.kind == Node::Kind::repeat) return spelling(node, pattern);
  if (!node.children.empty()) return "";
  std::string text = spelling(node, pattern);
  if (node.kind != Node::Kind::set) return text;
  if (text == "." && !is_one_character(node.set)) return "<any>";
  if (text == "ε") return "\\x{3B5}";
  return text.size() == 1 && text.find_first_of(".|*+?{[^$\\") == 0 ? '\\' + text : text;
}

}  // namespace

std::string tree_text(const Syntax& syntax, std::string_view pattern) {
  std::string text;
  std::vector<std::pair<NodeId, std::size_t>> pending = {{syntax.nodes.size() - 1, 0}};
  while (!pending.empty()) {
    const auto [id, depth] = pending.back();
    pending.pop_back();
    text.append(2 * std::min(depth, deepest_indent), ' ');
    if (depth > deepest_indent) text += "[depth " + std::to_string(depth) + "] ";
    text += label(syntax, id, pattern) + "\n";
    const std::vector<NodeId>& children = syntax.nodes[id].children;
    for (std::size_t left = children.size(); left > 0; --left) {
      pending.emplace_back(children[left - 1], depth + 1);
    }
  }
  return text;
}

// The nodes are in postfix order already. A sequence or branch is folded from the left,
// so its operator follows each child but the first.
std::string postfix_text(const Syntax& syntax, std::string_view pattern) {
  std::vector<std::string_view> operator_after(syntax.nodes.size());
  for (const Node& node : syntax.nodes) {
    for (std::size_t index = 1; index < node.children.size(); ++index) {
      operator_after[node.children[index]] = node.kind == Node::Kind::branch ? "|" : ".";
    }
  }
  std::string text;
  for (NodeId id = 0; id < syntax.nodes.size(); ++id) {
    text.append(symbol(syntax.nodes[id], pattern)).append(operator_after[id]);
  }
  return text;
}

}  // namespace rx::tool
