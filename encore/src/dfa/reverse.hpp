/// @file
/// A machine that reads from right to left. Covered by reverse_test.cpp.
#pragma once

#include "machine/machine.hpp"

namespace rx {

/// The same anchors for one who reads from the right: each start becomes an end.
inline Anchors mirrored(Anchors anchors) {
  Anchors result = anchors & (anchor::boundary | anchor::no_boundary);
  if (anchors & anchor::text_start) result |= anchor::text_end;
  if (anchors & anchor::text_end) result |= anchor::text_start;
  if (anchors & anchor::line_start) result |= anchor::line_end;
  if (anchors & anchor::line_end) result |= anchor::line_start;
  return result;
}

/// A machine for the mirror image of whatever `machine` matches. It knows nothing of
/// groups, preference or `\G`.
inline Machine reversed(const Machine& machine) {
  Machine result;
  result.states.resize(machine.states.size());
  result.start = result.add_state();
  result.connect(machine.start, {.target = outside});
  for (StateId state = 0; state < machine.states.size(); ++state) {
    for (const Transition& way : machine.states[state].transitions) {
      // It tested its anchors and then consumed, so now it must consume and then test.
      StateId target = state;
      if (way.anchors != 0) {
        target = result.add_state();
        result.connect(target, {.target = state, .anchors = mirrored(way.anchors)});
      }
      const StateId from = way.accepts() ? result.start : way.target;
      result.connect(from, {.target = target, .set = way.set});
    }
  }
  return result;
}

}  // namespace rx
