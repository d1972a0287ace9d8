/// @file
/// The subset construction: the threads that the runner has between two characters make
/// one state of a DFA. Covered by dfa_test.cpp.
#pragma once

#include <utility>

#include "machine/survey.hpp"

namespace rx {

/// What the runner knows between two characters, positions aside.
struct Subset {
  std::vector<StateId> states{};  ///< Those of its threads, the most preferred first.
  bool searching = true;  ///< Whether a new thread starts at each position.
  bool matched = false;  ///< Whether a match ended just before the last character.
  std::size_t eldest = 0;  ///< How many of its threads began where it was last idle.
  bool mixed = false;  ///< Whether the last match was not from one of those.

  /// Whether it has no thread, but will start one.
  bool is_idle() const { return states.empty() && searching; }
  /// Whether it has no thread, and will start none.
  bool is_dead() const { return states.empty() && !searching; }
  /// Equal subsets have the same future.
  bool operator==(const Subset&) const = default;
};

/// Lets a hash table find a subset.
struct SubsetHash {
  /// Mixes the states into one number. Few subsets have the same states.
  std::size_t operator()(const Subset& subset) const {
    std::size_t hash = 0;
    for (const StateId state : subset.states) hash = hash * 1'000'003 + state + 1;
    return hash;
  }
};

/// Works out the transitions between the subsets of one machine.
class Determinizer {
 public:
  /// The machine must outlive the determinizer.
  explicit Determinizer(const Machine& machine) : machine_(machine) {}

  /// The subset that `character` leads to from `subset`. It lasts until the next step.
  const Subset& step(const Subset& subset, char32_t character) {
    ++step_count_;
    next_.states.clear();
    next_.matched = false;
    std::size_t thread = 0;
    while (thread < subset.eldest) move(subset.states[thread++], character);
    if (subset.is_idle()) move(machine_.start, character);
    next_.eldest = next_.states.size();
    const bool eldest_matched = next_.matched;
    while (thread < subset.states.size()) move(subset.states[thread++], character);
    if (subset.searching && !next_.matched) move(machine_.start, character);
    next_.mixed = next_.matched ? !eldest_matched : subset.mixed;
    next_.searching = subset.searching && !next_.matched;
    return next_;
  }

 private:
  // Moves one thread over `character`, unless a better one has accepted.
  void move(StateId state, char32_t character) {
    for (const Transition& transition : machine_.states[state].transitions) {
      if (next_.matched) continue;
      if (transition.accepts()) {
        next_.matched = true;
      } else if (transition.consumes(character) &&
                 claim(reached_at_[transition.target])) {
        next_.states.push_back(transition.target);
      }
    }
  }

  // Whether this is the first claim in this step.
  bool claim(std::size_t& last_step) const {
    return std::exchange(last_step, step_count_) != step_count_;
  }

  const Machine& machine_;
  Subset next_;
  std::size_t step_count_ = 0;
  std::vector<std::size_t> reached_at_ = std::vector<std::size_t>(machine_.states.size());
};

}  // namespace rx
