/// @file
/// A place inside a pattern that every match must pass. Covered by cut_test.cpp.
#pragma once

#include "machine/survey.hpp"

namespace rx {

/// Every match is some bytes of `lead_in`, then one of `crossing`, then the rest.
struct Cut {
  std::vector<const Transition*> crossing;  ///< The transitions that cross the cut.
  Bytes lead_in;  ///< The bytes that a match can have before it crosses.
};

/// The cut where a path first comes nearer to accepting than `distance`, which is at
/// least 1 and at most that of the start state.
inline Cut cut_at(const Machine& machine, const std::vector<std::size_t>& distances,
                  std::size_t distance) {
  Cut cut;
  for (StateId state = 0; state < machine.states.size(); ++state) {
    if (distances[state] < distance) continue;
    for (const Transition& transition : machine.states[state].transitions) {
      if (distances[transition.target] < distance) {
        cut.crossing.push_back(&transition);
      } else {
        cut.lead_in |= bytes_of(*transition.set);
      }
    }
  }
  return cut;
}

}  // namespace rx
