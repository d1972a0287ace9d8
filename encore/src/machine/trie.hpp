/// @file
/// Lets alternatives that begin alike share their states, as in a trie. Covered by
/// trie_test.cpp.
#pragma once

#include <map>
#include <utility>

#include "machine/survey.hpp"

namespace rx {

/// A machine with the same answers, in which transitions that do the same are merged.
inline Machine share_prefixes(Machine machine) {
  const std::vector<std::size_t> ways_in = count_ways_in(machine);
  const auto can_merge = [&](const Transition& a, const Transition& b) {
    return letters_of(a.set) == letters_of(b.set) && a.anchors == b.anchors &&
           a.marks == b.marks && ways_in[a.target] == 1 && ways_in[b.target] == 1;
  };
  for (State& state : machine.states) {
    if (state.transitions.size() < 2) continue;
    std::map<char32_t, std::size_t>
        latest;  // by character: a transition, counting from 1
    for (const Transition& transition : std::exchange(state.transitions, {})) {
      // It may move forward only past transitions that cannot compete with it.
      const std::u32string letters = letters_of(transition.set);
      if (letters.empty()) latest.clear();
      std::size_t rival = 0;
      for (const char32_t letter : letters) rival = std::max(rival, latest[letter]);
      if (rival > 0 && can_merge(state.transitions[rival - 1], transition)) {
        const State rest = std::exchange(machine.states[transition.target], {});
        const StateId shared = state.transitions[rival - 1].target;
        for (const Transition& next : rest.transitions) machine.connect(shared, next);
      } else {
        state.transitions.push_back(transition);
        for (const char32_t letter : letters) latest[letter] = state.transitions.size();
      }
    }
  }
  return machine;
}

}  // namespace rx
