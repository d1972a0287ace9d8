/// @file
/// Finds the transitions that a character leaves open, without trying each one in a state
/// that has thousands. Covered by trie_test.cpp.
#pragma once

#include <algorithm>
#include <functional>
#include <unordered_map>

#include "machine/machine.hpp"
#include "text/letters.hpp"

namespace rx {

/// An index of a machine's transitions. A state is indexed when it is first asked about.
class TransitionIndex {
 public:
  /// It is quicker to try this many transitions than to look them up.
  static constexpr std::size_t few = 6;

  /// The machine must outlive the index.
  explicit TransitionIndex(const Machine& machine) : machine_(machine) {}

  /// Pushes each transition of `state` that consumes `character` or consumes nothing. The
  /// most preferred goes on last.
  void push(StateId state, char32_t character, std::vector<const Transition*>& stack) {
    const auto offer = [&](const Transition& transition) {
      if (!transition.set || transition.consumes(character)) stack.push_back(&transition);
    };
    const std::vector<Transition>& transitions = machine_.states[state].transitions;
    if (transitions.size() <= few) {
      std::for_each(transitions.rbegin(), transitions.rend(), offer);
      return;
    }
    const auto old_size = static_cast<std::ptrdiff_t>(stack.size());
    const Entry& entry = entry_of(state);
    const auto [first, last] = entry.by_letter.equal_range(character);
    for (auto found = first; found != last; ++found) stack.push_back(found->second);
    for (const Transition* other : entry.others) offer(*other);
    // They all lie in one vector, so their addresses give their order of preference.
    std::sort(stack.begin() + old_size, stack.end(), std::greater<>());
  }

 private:
  struct Entry {
    std::unordered_multimap<char32_t, const Transition*> by_letter;
    std::vector<const Transition*> others;
  };

  const Entry& entry_of(StateId state) {
    const auto [place, is_new] = entries_.try_emplace(state);
    Entry& entry = place->second;
    if (!is_new) return entry;
    for (const Transition& transition : machine_.states[state].transitions) {
      const std::u32string letters = letters_of(transition.set);
      if (letters.empty()) entry.others.push_back(&transition);
      for (const char32_t letter : letters) entry.by_letter.emplace(letter, &transition);
    }
    return entry;
  }

  const Machine& machine_;
  std::unordered_map<StateId, Entry> entries_;
};

}  // namespace rx
