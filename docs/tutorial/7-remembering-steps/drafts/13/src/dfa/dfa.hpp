/// @file
/// A DFA: a table of the transitions between subsets. Covered by dfa_test.cpp.
#pragma once

#include <optional>
#include <unordered_map>

#include "dfa/budget.hpp"
#include "dfa/subset.hpp"
#include "dfa/table.hpp"

namespace rx {

/// What a search needs to know about a state, one bit for each fact.
using Facts = std::uint8_t;

/// The DFA of one machine, as far as it has been needed.
class Dfa {
 public:
  static constexpr Facts matched = 1 << 0;  ///< As in Subset.
  static constexpr Facts mixed = 1 << 1;  ///< As in Subset.
  static constexpr Facts idle = 1 << 2;  ///< As in Subset.
  static constexpr Facts dead = 1 << 3;  ///< As in Subset.

  /// It keeps to about `budget` bytes. The machine must outlive it.
  Dfa(const Machine& machine, std::size_t budget, Goal goal = Goal::LeftmostFirst)
      : determinizer_(machine, goal), table_(machine), budget_(budget) {}
  /// A copy would point into the original.
  Dfa(const Dfa&) = delete;

  /// The number of its states.
  std::size_t size() const { return ids_.size(); }
  /// The facts of `state`.
  Facts facts(std::size_t state) const { return facts_[state]; }

  /// The state in which a search begins, after a character of the kind `before`.
  SubsetId start(CharKind before, bool at_resume) {
    std::optional<SubsetId>& state = starts_[static_cast<std::size_t>(before)][at_resume];
    if (!state) state = learn_start(before, at_resume);
    return *state;
  }

  /// The state that `character` leads to from `state`. It may forget all the others.
  [[gnu::always_inline]] std::size_t next(std::size_t state, char32_t character) {
    const std::size_t known = table_.peek(state, character);
    if (known != unknown) [[likely]] {
      return known;
    }
    return learn(static_cast<SubsetId>(state), character);
  }

 private:
  [[gnu::noinline]] SubsetId learn_start(CharKind before, bool at_resume) {
    return id_of(determinizer_.start(before, at_resume));
  }

  [[gnu::noinline]] SubsetId learn(SubsetId state, char32_t character) {
    const SubsetId known = table_.at(state, character);
    if (known != unknown) return known;
    const Subset& subset = determinizer_.step(*subsets_[state], character);
    budget_.count_cell();
    if (table_.is_full() || budget_.is_spent(table_.bytes())) {
      forget();
      return id_of(subset);
    }
    const SubsetId next = id_of(subset);
    table_.at(state, character) = next;
    return next;
  }

  // The number of `subset`, which becomes a new state if we have not met it before.
  SubsetId id_of(const Subset& subset) {
    const auto [entry, is_new] = ids_.try_emplace(subset, static_cast<SubsetId>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      budget_.count_subset(subset);
      table_.add_state();
      Facts& facts = facts_.emplace_back();
      if (subset.matched) facts |= matched;
      if (subset.mixed) facts |= mixed;
      if (subset.is_idle()) facts |= idle;
      if (subset.is_dead()) facts |= dead;
    }
    return entry->second;
  }

  void forget() {
    ids_.clear();
    subsets_.clear();
    table_.clear();
    budget_.start_again();
    facts_.clear();
    starts_ = {};
  }

  Determinizer determinizer_;
  std::unordered_map<Subset, SubsetId, SubsetHash> ids_;
  std::vector<const Subset*> subsets_;  // by state; they point into `ids_`
  Table table_;
  Budget budget_;
  std::vector<Facts> facts_;  // by state
  std::array<std::array<std::optional<SubsetId>, 2>, 4> starts_{};  // as in start()
};

}  // namespace rx
