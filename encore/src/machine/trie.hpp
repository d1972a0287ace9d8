/// @file
/// Lets alternatives that begin alike share their states, as in a trie. Covered by
/// trie_test.cpp.
#pragma once

#include <map>
#include <optional>
#include <utility>

#include "machine/machine.hpp"
#include "text/letters.hpp"

namespace rx {

/// Transitions of one state that do the same, and so can be merged.
struct Bundle {
  Transition first;  ///< The most preferred of them.
  std::vector<StateId> targets;  ///< Where they lead, in order.
};

/// The transitions of `state`, in as few bundles as their order of preference allows.
inline std::vector<Bundle> bundles_of(const Machine& machine, const State& state) {
  const auto can_merge = [&](const Transition& a, const Transition& b) {
    return letters_of(a.set) == letters_of(b.set) && a.anchors == b.anchors &&
           a.marks == b.marks && machine.states[a.target].transitions.size() == 1 &&
           machine.states[b.target].transitions.size() == 1;
  };
  std::vector<Bundle> bundles;
  std::map<char32_t, std::size_t> latest;  // by character: a bundle, counting from 1
  for (const Transition& transition : state.transitions) {
    // It may move up only past transitions that cannot compete with it.
    const std::u32string letters = letters_of(transition.set);
    if (letters.empty()) latest.clear();
    std::size_t rival = 0;
    for (const char32_t letter : letters) rival = std::max(rival, latest[letter]);
    if (rival > 0 && can_merge(bundles[rival - 1].first, transition)) {
      bundles[rival - 1].targets.push_back(transition.target);
    } else {
      bundles.push_back({transition, {transition.target}});
      for (const char32_t letter : letters) latest[letter] = bundles.size();
    }
  }
  return bundles;
}

/// A machine with the same answers, in which each bundle is one transition.
inline Machine share_prefixes(Machine machine) {
  std::map<std::vector<StateId>, StateId> merged;  // by the targets that it stands for
  std::size_t copies = 0;
  const std::size_t budget = 2 * machine.states.size();
  for (StateId state = 0; state < machine.states.size() && copies < budget; ++state) {
    if (machine.states[state].transitions.size() < 2) continue;
    std::vector<Transition> transitions;
    for (Bundle& bundle : bundles_of(machine, machine.states[state])) {
      transitions.push_back(bundle.first);
      if (bundle.targets.size() == 1) continue;
      const auto [entry, is_new] = merged.try_emplace(std::move(bundle.targets));
      if (is_new) {
        entry->second = machine.add_state();
        for (const StateId target : entry->first) {
          machine.connect(entry->second, machine.states[target].transitions[0]);
        }
        copies += entry->first.size();
      }
      transitions.back().target = entry->second;
    }
    machine.states[state].transitions = std::move(transitions);
  }
  return machine;
}

/// The same, but only for a machine that has a state with over `long_list` transitions.
inline std::optional<Machine> trie_for(const Machine& machine, std::size_t long_list) {
  for (const State& state : machine.states) {
    if (state.transitions.size() > long_list) return share_prefixes(machine);
  }
  return std::nullopt;
}

}  // namespace rx
