/// @file
/// The subset construction: the threads that the runner has between two characters make
/// one state of a DFA. Covered by dfa_test.cpp.
#pragma once

#include <utility>

#include "machine/machine.hpp"

namespace rx {

/// A state of a DFA: the number of the subset that it stands for.
using SubsetId = std::uint32_t;

/// What a cell of the table holds until it is worked out. No subset has this number.
constexpr SubsetId unknown = std::numeric_limits<SubsetId>::max();

/// What the runner knows between two characters, positions aside.
struct Subset {
  std::vector<StateId> states{};  ///< Those of its threads, the most preferred first.
  bool searching = true;  ///< Whether a new thread starts at each position.
  bool matched = false;  ///< Whether a match ended just before the last character.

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
    for (const StateId state : subset.states) move(state, character);
    if (subset.searching && !next_.matched) move(machine_.start, character);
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

  const Machine& machine_;  // First, since later members are made from it.
  Subset next_;
  std::size_t step_count_ = 0;
  std::vector<std::size_t> reached_at_ = std::vector<std::size_t>(machine_.states.size());
};

}  // namespace rx
