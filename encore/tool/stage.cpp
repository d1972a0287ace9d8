// Says which engine this is. The rest of the fitting is v6's.
#include "draw/draw.hpp"
#include "terms.hpp"
#include "whole_dfa/whole_dfa.hpp"

namespace rx::fitting {
namespace {

std::string draw_dfa(std::string_view pattern, std::optional<std::string_view> text,
                     const tool::Options& asked, tool::Format format) {
  tool::Options options = asked;
  options.reduce_epsilons = true;
  options.fast_paths = false;
  const drawing::Diagram nfa = make_diagram(pattern, describe(pattern, options));
  const drawing::WholeDfa dfa(pattern, options_of(options), nfa);
  drawing::Description machine;
  machine.run = [&](std::string_view text, const drawing::Listener& listener) {
    dfa.run(text, listener);
  };
  return draw(machine, dfa.diagram(), text, format);
}

}  // namespace
}  // namespace rx::fitting

const rx::tool::Stage rx::tool::this_stage{.number = 7, .draw_dfa = fitting::draw_dfa};
