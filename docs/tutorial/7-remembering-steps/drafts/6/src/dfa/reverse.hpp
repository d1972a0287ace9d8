/// @file
/// A machine that reads from right to left. Covered by reverse_test.cpp.
#pragma once

#include "machine/machine.hpp"

namespace rx {

/// A machine for the mirror image of whatever `machine` matches. It knows nothing of
/// groups, preference or `\G`.
inline Machine reversed(const Machine& machine) {
  Machine result;
  result.states.resize(machine.states.size());
  result.start = result.add_state();
  result.connect(machine.start, {.target = outside});
  for (StateId state = 0; state < machine.states.size(); ++state) {
    for (const Transition& way : machine.states[state].transitions) {
      const StateId from = way.accepts() ? result.start : way.target;
      result.connect(from, {.target = state, .set = way.set});
    }
  }
  return result;
}

}  // namespace rx
