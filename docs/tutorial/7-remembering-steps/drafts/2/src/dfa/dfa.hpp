/// @file
/// A DFA: a table of the transitions between subsets. Covered by dfa_test.cpp.
#pragma once

#include <map>
#include <optional>

#include "dfa/subset.hpp"

namespace rx {

/// The table has a column for each ASCII character.
constexpr char32_t ascii_count = 128;

/// The DFA of one machine, as far as it has been needed.
class Dfa {
 public:
  /// It keeps to about `budget` bytes. The machine must outlive it.
  Dfa(const Machine& machine, std::size_t budget) : machine_(machine), budget_(budget) {}
  /// A copy would point into the original.
  Dfa(const Dfa&) = delete;

  /// The number of its states.
  std::size_t size() const { return ids_.size(); }

  /// Whether `text` has a match, or nothing if it meets a character that is not ASCII.
  std::optional<bool> is_match(std::string_view text) {
    SubsetId state = id_of({machine_.start});
    for (const unsigned char byte : text) {
      if (accepts_[state]) return true;
      if (byte >= ascii_count) return std::nullopt;
      state = next(state, byte);
    }
    return accepts_[state];
  }

  /// The state that `character` leads to from `state`. It may forget all the others.
  SubsetId next(SubsetId state, char32_t character) {
    const SubsetId known = table_[state][character];
    return known != unknown ? known : learn(state, character);
  }

 private:
  SubsetId learn(SubsetId state, char32_t character) {
    const Subset subset = step(machine_, *subsets_[state], character);
    if (size() * ascii_count * sizeof(SubsetId) > budget_) {
      forget();
      return id_of(subset);
    }
    const SubsetId next = id_of(subset);
    table_[state][character] = next;
    return next;
  }

  // The number of `subset`, which becomes a new state if we have not met it before.
  SubsetId id_of(const Subset& subset) {
    const auto [entry, is_new] = ids_.try_emplace(subset, static_cast<SubsetId>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      accepts_.push_back(accepts(machine_, subset));
      table_.emplace_back(ascii_count, unknown);
    }
    return entry->second;
  }

  void forget() {
    ids_.clear();
    subsets_.clear();
    accepts_.clear();
    table_.clear();
  }

  const Machine& machine_;
  std::map<Subset, SubsetId> ids_;
  std::vector<const Subset*> subsets_;  // by state; they point into `ids_`
  std::vector<bool> accepts_;  // by state
  std::vector<std::vector<SubsetId>> table_;  // by state, then by column
  std::size_t budget_;
};

}  // namespace rx
