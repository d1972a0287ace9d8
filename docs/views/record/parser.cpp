// The parser's view. It hands the stage's Parser one token at a time.
#include "syntax/parser.hpp"

#include "display/tree_text.hpp"
#include "machines.hpp"
#include "syntax/lexer.hpp"
#include "tree_picture.hpp"

// The class is known only in its own file. The engine has that file's function already.
#define parse parse_unwatched
#include "syntax/parser.cpp"  // NOLINT(bugprone-suspicious-include)
#undef parse

namespace rx::views {
namespace {

class ParserRecorder {
 public:
  explicit ParserRecorder(const Example& example) : example_(example) {}

  Scene record() {
    const Options options = options_of(example_.options);
    const std::string picture =
        tree_svg(parse(example_.pattern, options), scene_.pattern);
    scene_.panels = {{"The stacks"}, {"The tree so far", {}, picture}};
    scene_.legend = {
        "Each stack grows to the right. What this step made is green.",
        "An operator waits with its count of operands. The last of them may be still to "
        "come.",
        "An operand is a node with no parent yet. ε is the empty string.",
        "In postfix order, a dot is concatenation. A node with three children is written "
        "with two operators."};
    scene_.add(step("no token has been read, and both stacks are empty"));
    Lexer lexer(example_.pattern, options);
    while (const std::optional<Token> token = lexer.next()) read(*token);
    finish();
    return std::move(scene_);
  }

 private:
  // Reading a token begins by doing these things, and finds nothing to do if they are
  // done. So each can have a step of its own.
  void end_alternative(const std::string& cause) {
    parser_.ensure_operand(token_.begin);
    if (has_new_node())
      tell(fill("an operand is missing before %, so an empty one is supplied", {cause}));
    apply_above(Node::Kind::Branch, cause + " completes an alternative");
  }

  void end_branch(const std::string& cause) {
    end_alternative(cause);
    apply_above(Node::Kind::Empty, cause + " means that no alternative follows");
  }

  void apply_above(Node::Kind kind, const std::string& reason) {
    parser_.apply_operators_above(kind);
    if (!has_new_node()) return;
    const Node& node = parser_.tree_.nodes.back();
    tell(fill(
        "%, so the waiting % is applied to its % operands, and makes %",
        {reason, label_of(node, scene_.pattern), figure(node.children.size()), top()}));
  }

  void read(const Token& token) {
    token_ = token.span;
    const std::string name = quoted(scene_.pattern, token.span);
    if (token.kind == Token::Kind::Bar) end_alternative(name);
#if RX_STAGE >= 4
    if (token.kind == Token::Kind::Close) end_branch(name);
#endif
    const bool after_operand = parser_.after_operand_;
    parser_.read(token);
    tell(name + ' ' + what_came_of(token, after_operand));
  }

  std::string what_came_of(const Token& token, bool after_operand) const {
    const auto joining = [&](std::size_t depth) {
      if (!after_operand) return std::string();
      return fill("follows an operand, so %; then % ",
                  {waiting(depth), quoted(scene_.pattern, token.span)});
    };
    switch (token.kind) {
      case Token::Kind::Bar: return "is a bar, so " + waiting(0);
      case Token::Kind::Repeat:
        return "binds most tightly, so it takes the top operand at once, and makes " +
               top();
#if RX_STAGE >= 4
      case Token::Kind::Open:
        return joining(1) +
               "goes on the operator stack, and the operators under it must wait";
      case Token::Kind::Close:
        return fill(has_new_node()
                        ? "takes its % off the stack, which makes the group %"
                        : "takes its % off the stack, and leaves % as one operand",
                    {quote("("), top()});
      case Token::Kind::Join: return "spells out a concatenation, so " + waiting(0);
      case Token::Kind::Flags: return "is for the lexer, and the parser passes over it";
#endif
      default: return joining(0) + "becomes an operand";
    }
  }

  // What has just happened to the operator that has `depth` others above it.
  std::string waiting(std::size_t depth) const {
    const auto& waiter = parser_.operators_[parser_.operators_.size() - 1 - depth];
    const std::string label = label_of(waiter.node, scene_.pattern);
    if (waiter.operand_count == 2)
      return fill("a % is pushed to wait for 2 operands", {label});
    return fill("the waiting % now counts % operands",
                {label, figure(waiter.operand_count)});
  }

  void finish() {
    token_ = {example_.pattern.size(), example_.pattern.size()};
    at_end_ = true;
    end_branch("the end of the pattern");
    parser_.tree_ = Parser(parser_).finish(token_.end);
    scene_.add_last(
        step(fill("no operator is left, and the one operand, %, is the root", {top()})));
  }

  bool has_new_node() const {
    return parser_.tree_.nodes.size() > node_count_;
  }
  std::string top() const {
    return quoted(scene_.pattern, parser_.tree_.nodes.back().extent);
  }
  void tell(const std::string& clause) {
    scene_.add(step(clause));
  }

  List operators() const {
    List list{"Operators"};
    for (const auto& [node, count] : parser_.operators_) {
      const std::string label = label_of(node, scene_.pattern);
      list.chips.push_back(
          {count == 1 ? "(" : fill("% of %", {label, figure(count)}), "waiting"});
    }
    return list;
  }

  List operands() const {
    List list{"Operands"};
    for (const NodeId id : parser_.operands_) {
      const Span extent = parser_.tree_.nodes[id].extent;
      list.chips.push_back(
          {piece(scene_.pattern, extent), id < node_count_ ? "" : "good"});
    }
    return list;
  }

  Frame tree_frame() {
    const Tree& tree = parser_.tree_;
    Frame frame{.lists = {{"Postfix"}}};
    // The parser makes its nodes in their final order.
    tool::Syntax so_far = syntax_;
    so_far.nodes.resize(tree.nodes.size());
    const std::string postfix = tool::postfix_text(so_far, example_.pattern);
    if (!postfix.empty()) frame.lists[0].chips = {{postfix}};
    for (; node_count_ < tree.nodes.size(); ++node_count_) {
      scene_.introduce(1, state_part(node_count_));
      frame.looks["fresh"].push_back(state_part(node_count_));
      for (const NodeId child : tree.nodes[node_count_].children) {
        scene_.introduce(1, line_part(child));
      }
    }
    return frame;
  }

  Step step(const std::string& clause) {
    List token{"Token"};
    if (!scene_.steps.empty()) {
      token.chips = {{at_end_ ? "the end" : piece(scene_.pattern, token_), "now"}};
    }
    const Frame stacks{.lists = {token, operators(), operands()}};
    return {sentence_of(clause), {stacks, tree_frame()}, token_};
  }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern);
  tool::Syntax syntax_ = tool::read_syntax(example_.pattern, example_.options);
  Parser parser_;
  Span token_;
  bool at_end_ = false;
  std::size_t node_count_ = 0;  // those that earlier steps have shown
};

}  // namespace

Scene record_parser(const Example& example) {
  return ParserRecorder(example).record();
}

}  // namespace rx::views
