// Shows the command this engine's tokens and tree.
#include "syntax/lexer.hpp"
#include "syntax/parser.hpp"
#include "terms.hpp"

namespace rx::fitting {
namespace {

std::string_view word_for(const Token& token) {
  switch (token.kind) {
    case Token::Kind::Bar: return "bar";
    case Token::Kind::Repeat: return "repeat";
    case Token::Kind::Open: return "open";
    case Token::Kind::Close: return "close";
    case Token::Kind::Flags: return "flags";
    case Token::Kind::Join: return "join";
    case Token::Kind::Anchor: return "anchor";
    default: return "set";
  }
}

tool::Node node_of(const Node& node) {
  using Kind = tool::Node::Kind;
  tool::Node plain{.span = {node.span.begin, node.span.end}, .children = node.children};
  switch (node.kind) {
    case Node::Kind::Set:
      plain.kind = Kind::set;
      for (const Range range : node.set->ranges())
        plain.set.push_back({range.first, range.last});
      break;
    case Node::Kind::Sequence: plain.kind = Kind::sequence; break;
    case Node::Kind::Empty: plain.kind = Kind::empty; break;
    case Node::Kind::Branch: plain.kind = Kind::branch; break;
    case Node::Kind::Repeat:
      plain.kind = Kind::repeat;
      plain.min = node.repeat.min;
      plain.lazy = node.repeat.lazy;
      break;
    case Node::Kind::Group:
      plain.kind = Kind::group;
      plain.group = node.group;
      break;
    case Node::Kind::Anchor:
      plain.kind = Kind::anchor;
      for (const auto& [anchor, word] : anchor_words) {
        if (node.anchors == anchor) plain.anchor = word;
      }
      break;
  }
  return plain;
}

tool::Syntax syntax_of(std::string_view pattern, const Options& options) {
  const Tree tree = parse(pattern, options);
  Lexer lexer(pattern, options);
  tool::Syntax syntax;
  while (const std::optional<Token> token = lexer.next()) {
    syntax.tokens.push_back({word_for(*token), {token->span.begin, token->span.end}});
  }
  for (const Node& node : tree.nodes) syntax.nodes.push_back(node_of(node));
  syntax.group_names = tree.group_names;
  return syntax;
}

}  // namespace
}  // namespace rx::fitting

rx::tool::Syntax rx::tool::read_syntax(std::string_view pattern,
                                       const Options& options) try {
  return fitting::syntax_of(pattern, fitting::options_of(options));
} catch (const SyntaxError& error) {
  throw fitting::refusal(error, pattern);
}
