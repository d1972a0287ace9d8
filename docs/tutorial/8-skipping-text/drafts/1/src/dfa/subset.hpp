/// @file
/// The subset construction: the threads that the runner has between two characters make
/// one state of a DFA. Covered by dfa_test.cpp.
#pragma once

#include <utility>

#include "machine/anchoring.hpp"

namespace rx {

/// A state of a DFA: the number of the subset that it stands for.
using SubsetId = std::uint16_t;

/// What a cell of the table holds until it is worked out. No subset has this number.
constexpr SubsetId unknown = std::numeric_limits<SubsetId>::max();

/// Which match to look for.
enum class Goal {
  LeftmostFirst,  ///< The one that the runner finds.
  Longest,  ///< The longest one that begins where the search does.
};

/// What the runner knows between two characters, positions aside.
struct Subset {
  std::vector<StateId> states{};  ///< Those of its threads, the most preferred first.
  bool searching = true;  ///< Whether a new thread starts at each position.
  bool matched = false;  ///< Whether a match ended just before the last character.
  CharKind before = CharKind::Other;  ///< The kind of the last character.
  bool at_resume = false;  ///< Whether `\G` holds.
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
  Determinizer(const Machine& machine, Goal goal) : machine_(machine), goal_(goal) {}

  /// Whether any anchor asks for the kind of the character before it.
  bool looks_back() const { return sees_lines_ || sees_words_; }

  /// The subset in which a search begins, after a character of the kind `before`.
  Subset start(CharKind before, bool at_resume) const {
    Subset subset{.before = remembered(before), .at_resume = at_resume};
    subset.searching = goal_ == Goal::LeftmostFirst && !is_anchored_at_start(machine_);
    if (!subset.searching) subset.states = {machine_.start};
    subset.eldest = subset.states.size();
    return subset;
  }

  /// The subset that `character` leads to from `subset`. It lasts until the next step.
  const Subset& step(const Subset& subset, char32_t character) {
    const CharKind after = character == end_of_text ? CharKind::Edge : kind_of(character);
    anchors_ = anchors_between(subset.before, after);
    if (subset.at_resume) anchors_ |= anchor::resume;
    next_.before = remembered(after);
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
    visit(state, character);
    while (!pending_.empty()) {
      const Transition& transition = *pending_.back();
      pending_.pop_back();
      if (next_.matched && goal_ == Goal::LeftmostFirst) continue;
      if (!is_subset(transition.anchors, anchors_)) continue;
      if (transition.accepts()) {
        next_.matched = true;
      } else if (transition.is_epsilon()) {
        visit(transition.target, character);
      } else if (claim(reached_at_[transition.target])) {
        next_.states.push_back(transition.target);
      }
    }
  }

  // Stacks up the transitions that `character` leaves open, the most preferred on top.
  void visit(StateId state, char32_t character) {
    if (!claim(visited_at_[state])) return;
    const std::vector<Transition>& transitions = machine_.states[state].transitions;
    for (auto next = transitions.rbegin(); next != transitions.rend(); ++next) {
      if (!next->set || next->consumes(character)) pending_.push_back(&*next);
    }
  }

  // Whether this is the first claim in this step.
  bool claim(std::size_t& last_step) const {
    return std::exchange(last_step, step_count_) != step_count_;
  }

  // If no anchor asks what came before, remembering it would only multiply the subsets.
  CharKind remembered(CharKind kind) const {
    if (kind == CharKind::Newline && !sees_lines_) return CharKind::Other;
    return kind == CharKind::Word && !sees_words_ ? CharKind::Other : kind;
  }

  const Machine& machine_;  // First, since later members are made from it.
  Goal goal_;
  Subset next_;
  std::size_t step_count_ = 0;
  std::vector<std::size_t> reached_at_ = std::vector<std::size_t>(machine_.states.size());
  Anchors anchors_ = 0;  // those that hold in this step
  bool sees_lines_ = has_anchor(machine_, anchor::line_start);
  bool sees_words_ = has_anchor(machine_, anchor::boundary | anchor::no_boundary);
  std::vector<std::size_t> visited_at_ = reached_at_;
  std::vector<const Transition*> pending_;
};

}  // namespace rx
