/// @file
/// A DFA: a table of the transitions between subsets. Covered by dfa_test.cpp.
#pragma once

#include <optional>
#include <unordered_map>

#include "dfa/alphabet.hpp"
#include "dfa/budget.hpp"
#include "dfa/subset.hpp"

namespace rx {

/// The DFA of one machine, as far as it has been needed.
class Dfa {
 public:
  /// It keeps to about `budget` bytes. The machine must outlive it.
  Dfa(const Machine& machine, std::size_t budget, Goal goal = Goal::LeftmostFirst)
      : determinizer_(machine, goal), alphabet_(machine), budget_(budget) {}
  /// A copy would point into the original.
  Dfa(const Dfa&) = delete;

  /// The number of its states.
  std::size_t size() const { return ids_.size(); }
  /// The subset that `state` stands for.
  const Subset& subset(SubsetId state) const { return *subsets_[state]; }

  /// The state in which a search begins, after a character of the kind `before`.
  SubsetId start(CharKind before, bool at_resume) {
    return id_of(determinizer_.start(before, at_resume));
  }

  /// The state that `character` leads to from `state`. It may forget all the others.
  SubsetId next(SubsetId state, char32_t character) {
    const SubsetId known = table_[state][alphabet_.column_of(character)];
    return known != unknown ? known : learn(state, character);
  }

 private:
  SubsetId learn(SubsetId state, char32_t character) {
    const Subset& subset = determinizer_.step(*subsets_[state], character);
    budget_.count_cell();
    if (budget_.is_spent(size() * alphabet_.size() * sizeof(SubsetId))) {
      forget();
      return id_of(subset);
    }
    const SubsetId next = id_of(subset);
    table_[state][alphabet_.column_of(character)] = next;
    return next;
  }

  // The number of `subset`, which becomes a new state if we have not met it before.
  SubsetId id_of(const Subset& subset) {
    const auto [entry, is_new] = ids_.try_emplace(subset, static_cast<SubsetId>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      budget_.count_subset(subset);
      table_.emplace_back(alphabet_.size(), unknown);
    }
    return entry->second;
  }

  void forget() {
    ids_.clear();
    subsets_.clear();
    table_.clear();
    budget_.start_again();
  }

  Determinizer determinizer_;
  std::unordered_map<Subset, SubsetId, SubsetHash> ids_;
  std::vector<const Subset*> subsets_;  // by state; they point into `ids_`
  std::vector<std::vector<SubsetId>> table_;  // by state, then by column
  Alphabet alphabet_;
  Budget budget_;
};

}  // namespace rx
