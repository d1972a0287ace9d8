/// @file
/// A DFA: a table of the transitions between subsets. Covered by dfa_test.cpp.
#pragma once

#include <map>
#include <optional>

#include "dfa/subset.hpp"

namespace rx {

/// The table has a column for each ASCII character.
constexpr char32_t ascii_count = 128;

/// The DFA of one machine.
class Dfa {
 public:
  /// Works out every state. The machine must outlive the DFA.
  explicit Dfa(const Machine& machine) : machine_(machine) {
    id_of({machine.start});
    for (SubsetId state = 0; state < size(); ++state) {
      for (char32_t character = 0; character < ascii_count; ++character) {
        const SubsetId next = id_of(step(machine, *subsets_[state], character));
        table_[state][character] = next;
      }
    }
  }
  /// A copy would point into the original.
  Dfa(const Dfa&) = delete;

  /// The number of its states.
  std::size_t size() const { return ids_.size(); }

  /// Whether `text` has a match, or nothing if it meets a character that is not ASCII.
  std::optional<bool> is_match(std::string_view text) const {
    SubsetId state = 0;
    for (const unsigned char byte : text) {
      if (accepts_[state]) return true;
      if (byte >= ascii_count) return std::nullopt;
      state = table_[state][byte];
    }
    return accepts_[state];
  }

 private:
  // The number of `subset`, which becomes a new state if we have not met it before.
  SubsetId id_of(const Subset& subset) {
    const auto [entry, is_new] = ids_.try_emplace(subset, static_cast<SubsetId>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      accepts_.push_back(accepts(machine_, subset));
      table_.emplace_back(ascii_count);
    }
    return entry->second;
  }

  const Machine& machine_;
  std::map<Subset, SubsetId> ids_;
  std::vector<const Subset*> subsets_;  // by state; they point into `ids_`
  std::vector<bool> accepts_;  // by state
  std::vector<std::vector<SubsetId>> table_;  // by state, then by column
};

}  // namespace rx
