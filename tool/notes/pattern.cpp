#include "notes/pattern.hpp"

#include <algorithm>

namespace rx::tool {
namespace {

bool is_among(char32_t character, std::string_view characters) {
  return character < 0x80 && characters.find(char(character)) != std::string_view::npos;
}

bool is_one_of(const Node& node, std::string_view characters) {
  return !node.set.empty() &&
         std::all_of(node.set.begin(), node.set.end(), [&](Range range) {
           return range.first == range.last && is_among(range.first, characters);
         });
}

}  // namespace

Pattern::Pattern(std::string_view text, const Options& options)
    : text(text), syntax(read_syntax(text, options)) {
  std::size_t end = 0;
  // Only \Q and \E stand between tokens. Each is two bytes, and turns quoting on or off.
  const auto pass_marks = [&](std::size_t until) {
    if ((until - end) / 2 % 2 == 1) ends_quoted = !ends_quoted;
  };
  for (const Token& token : syntax.tokens) {
    pass_marks(token.span.begin);
    tokens.push_back({ends_quoted ? "" : token.span.of(text), token.span.begin});
    end = token.span.end;
  }
  pass_marks(text.size());
}

bool Pattern::needs_one_of(std::string_view characters) const {
  std::vector<bool> needs;  // For each node. Children come before their parent.
  for (const Node& node : syntax.nodes) {
    const auto needy = std::count_if(node.children.begin(), node.children.end(),
                                     [&](NodeId child) -> bool { return needs[child]; });
    const bool avoidable =
        (node.kind == Node::Kind::branch && std::size_t(needy) < node.children.size()) ||
        (node.kind == Node::Kind::repeat && node.min == 0);
    needs.push_back((needy > 0 && !avoidable) || is_one_of(node, characters));
  }
  return needs.back();
}

}  // namespace rx::tool
