// Shows the command this engine's tokens and tree.
#include "syntax/lexer.hpp"
#include "syntax/parser.hpp"
#include "terms.hpp"

namespace rx::fitting {
namespace {

std::string_view word_for(const Token& /*token*/) {
  return "set";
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
