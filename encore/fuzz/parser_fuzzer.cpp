// Any bytes are either refused with a SyntaxError, or give a sound tree and machine.
// An input is a byte of options, then the pattern.
#include <vector>

#include "input.hpp"
#include "machine/compiler.hpp"
#include "reading/encodings.hpp"
#include "syntax/parser.hpp"

namespace rx::fuzz {
namespace {

void check_tree(const Tree& tree, std::string_view pattern) {
  require(!tree.nodes.empty(), "a tree has a root");
  std::vector<int> parents(tree.nodes.size());
  for (NodeId id = 0; id < tree.nodes.size(); ++id) {
    const Node& node = tree.nodes[id];
    require(node.span.begin <= node.span.end && node.span.end <= pattern.size(),
            "a node's span lies in the pattern");
    require(tool::is_utf8(node.span.of(pattern)), "a span holds whole characters");
    require(node.repeat.min <= node.repeat.max, "a repeat's bounds are in order");
    require(node.group < tree.group_names.size(), "every group is counted");
    for (const NodeId child : node.children) {
      require(child < id, "children come before their parent");
      ++parents[child];
    }
  }
  parents.pop_back();
  for (const int count : parents) require(count == 1, "all but the root have one parent");
}

void check_machine(const Machine& machine) {
  for (const State& state : machine.states) {
    require(!state.transitions.empty(), "every state has a way out");
    for (const Transition& transition : state.transitions) {
      require(transition.accepts() || transition.target < machine.states.size(),
              "a transition leads to a state");
    }
  }
}

void check_pattern(Input input) {
  const Options options = input.options();
  const std::string_view pattern = input.rest();
  try {
    const Tree tree = parse(pattern, options);
    require(tool::is_utf8(pattern), "a pattern that is not UTF-8 is refused");
    check_tree(tree, pattern);
    check_machine(compile(tree));
  } catch (const SyntaxError& error) {
    require(error.offset() <= pattern.size(), "an error points into the pattern");
    require(tool::is_utf8(pattern.substr(0, error.offset())), "and not into a character");
    require(*error.what() != '\0' && tool::is_utf8(error.what()), "its message is text");
  }
}

}  // namespace
}  // namespace rx::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  rx::fuzz::check_pattern({data, size});
  return 0;
}
