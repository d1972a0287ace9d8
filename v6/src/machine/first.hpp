/// @file
/// Which characters can begin a match. Covered by skipping_test.cpp.
#pragma once

#include <set>
#include <vector>

#include "machine/machine.hpp"

namespace rx {

/// A set that has the first character of every match. It is null if a transition of the
/// start state consumes nothing, since a match may then begin anywhere.
inline SharedSet first_characters(const Machine& machine) {
  std::set<SharedSet> sets;  // The copies of a repeat share a set, which may be large.
  for (const Transition& transition : machine.states[machine.start].transitions) {
    if (!transition.set) return nullptr;
    sets.insert(transition.set);
  }
  std::vector<Range> ranges;
  for (const SharedSet& set : sets) {
    ranges.insert(ranges.end(), set->ranges().begin(), set->ranges().end());
  }
  return std::make_shared<CharSet>(ranges);
}

}  // namespace rx
