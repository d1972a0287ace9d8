/// @file
/// Which anchors a machine has, and whether every match needs one. Covered by
/// anchored_test.cpp.
#pragma once

#include <algorithm>

#include "machine/machine.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Whether some transition has one of `anchors`, or by default any anchor.
inline bool has_anchor(const Machine& machine, Anchors anchors = 0xFF) {
  for (const State& state : machine.states) {
    for (const Transition& way : state.transitions) {
      if (way.anchors & anchors) return true;
    }
  }
  return false;
}

/// Whether every match must begin where the search does.
inline bool is_anchored_at_start(const Machine& machine) {
  const std::vector<Transition>& first = machine.states[machine.start].transitions;
  return std::all_of(first.begin(), first.end(), [](const Transition& way) {
    return way.anchors & (anchor::text_start | anchor::resume);
  });
}

/// Whether every match must end where the text does.
inline bool is_anchored_at_end(const Machine& machine) {
  for (const State& state : machine.states) {
    for (const Transition& way : state.transitions) {
      if (way.accepts() && !(way.anchors & anchor::text_end)) return false;
    }
  }
  return true;
}

}  // namespace rx
