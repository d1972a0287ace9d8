/// @file
/// The subset construction: the threads that the runner has between two characters make
/// one state of a DFA. Covered by dfa_test.cpp.
#pragma once

#include <set>

#include "machine/machine.hpp"

namespace rx {

/// A state of a DFA: the number of the subset that it stands for.
using SubsetId = std::uint32_t;

/// The states that the runner's threads are in.
using Subset = std::set<StateId>;

/// Whether some thread in `subset` can accept.
inline bool accepts(const Machine& machine, const Subset& subset) {
  for (const StateId state : subset) {
    for (const Transition& transition : machine.states[state].transitions) {
      if (transition.accepts()) return true;
    }
  }
  return false;
}

/// The subset that `character` leads to from `subset`.
inline Subset step(const Machine& machine, const Subset& subset, char32_t character) {
  Subset next{machine.start};  // A new thread starts at each position.
  for (const StateId state : subset) {
    for (const Transition& transition : machine.states[state].transitions) {
      if (transition.accepts()) continue;
      if (transition.consumes(character)) next.insert(transition.target);
    }
  }
  return next;
}

}  // namespace rx
