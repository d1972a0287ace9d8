/// @file
/// A DFA: a table of the transitions between subsets. Covered by dfa_test.cpp.
#pragma once

#include <unordered_map>

#include "dfa/alphabet.hpp"
#include "dfa/subset.hpp"

namespace rx {

/// A state of a DFA: the number of its row in the table.
using Row = std::uint32_t;

/// What a cell holds until it is worked out. No state has this row.
constexpr Row unknown = std::numeric_limits<Row>::max();

/// The DFA of one machine, as far as it has been needed.
class Dfa {
 public:
  /// It keeps to about `budget` bytes. The machine must outlive it.
  Dfa(const Machine& machine, std::size_t budget, Goal goal = Goal::LeftmostFirst)
      : determinizer_(machine, goal), alphabet_(machine), budget_(budget) {}

  /// The number of its states.
  std::size_t size() const { return rows_.size(); }
  /// The subset that `row` stands for.
  const Subset& subset(Row row) const { return *subsets_[row]; }

  /// The state in which a search begins, after a character of the kind `before`.
  Row start(CharKind before, bool at_resume) {
    return row_of(determinizer_.start(before, at_resume));
  }

  /// The state that `character` leads to from `row`. No other Row is sure to last.
  Row next(Row row, char32_t character) {
    const Row known = table_[row][alphabet_.column_of(character)];
    return known != unknown ? known : learn(row, character);
  }

 private:
  Row learn(Row row, char32_t character) {
    const Subset& subset = determinizer_.step(*subsets_[row], character);
    if (size() * alphabet_.size() * sizeof(Row) > budget_) {
      forget();
      return row_of(subset);
    }
    const Row next = row_of(subset);
    table_[row][alphabet_.column_of(character)] = next;
    return next;
  }

  // The row of `subset`, which is added if it is new.
  Row row_of(const Subset& subset) {
    const auto [entry, is_new] = rows_.try_emplace(subset, static_cast<Row>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      table_.emplace_back(alphabet_.size(), unknown);
    }
    return entry->second;
  }

  void forget() {
    rows_.clear();
    subsets_.clear();
    table_.clear();
  }

  Determinizer determinizer_;
  std::unordered_map<Subset, Row, SubsetHash> rows_;
  std::vector<const Subset*> subsets_;  // by row
  std::vector<std::vector<Row>> table_;  // by row, then by column
  Alphabet alphabet_;
  std::size_t budget_;
};

}  // namespace rx
