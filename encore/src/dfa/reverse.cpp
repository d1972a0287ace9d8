#include "dfa/reverse.hpp"

#include <utility>

#include "machine/reducers.hpp"

namespace rx {
namespace {

// Read from the right, a start looks like an end.
Anchors mirrored(Anchors anchors) {
  Anchors result = anchors & (anchor::boundary | anchor::no_boundary | anchor::resume);
  if (anchors & anchor::text_start) result |= anchor::text_end;
  if (anchors & anchor::text_end) result |= anchor::text_start;
  if (anchors & anchor::line_start) result |= anchor::line_end;
  if (anchors & anchor::line_end) result |= anchor::line_start;
  return result;
}

}  // namespace

Machine reversed(const Machine& machine) {
  Machine result;
  result.states.resize(machine.states.size());
  result.start = result.add_state();
  result.connect(machine.start, {.target = outside});
  for (StateId state = 0; state < machine.states.size(); ++state) {
    for (const Transition& transition : machine.states[state].transitions) {
      // It tested its anchors and then consumed, so now it must consume and then test.
      StateId target = state;
      if (transition.anchors != 0) {
        target = result.add_state();
        result.connect(target,
                       {.target = state, .anchors = mirrored(transition.anchors)});
      }
      const StateId from = transition.accepts() ? result.start : transition.target;
      result.connect(from, {.target = target, .set = transition.set});
    }
  }
  return reduce_epsilons(std::move(result));
}

}  // namespace rx
