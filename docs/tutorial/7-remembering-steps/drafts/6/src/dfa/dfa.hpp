/// @file
/// A DFA: a table of the transitions between subsets. Covered by dfa_test.cpp.
#pragma once

#include <optional>
#include <unordered_map>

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
      : determinizer_(machine, goal), table_(machine, budget) {}

  /// The number of its states.
  std::size_t size() const { return rows_.size(); }
  /// Whether the kind of the character before a search can matter.
  bool looks_back() const { return determinizer_.looks_back(); }
  /// The facts of the state `row`.
  Facts facts(std::size_t row) const { return facts_[row]; }

  /// The state in which a search begins, after a character of the kind `before`.
  Row start(CharKind before, bool at_resume) {
    std::optional<Row>& row = starts_[static_cast<std::size_t>(before)][at_resume];
    if (!row) row = learn_start(before, at_resume);
    return *row;
  }

  /// The state that `character` leads to from `row`. No other Row is sure to last.
  [[gnu::always_inline]] std::size_t next(std::size_t row, char32_t character) {
    const std::size_t known = table_.peek(row, character);
    if (known != unknown) [[likely]] {
      return known;
    }
    return learn(static_cast<Row>(row), character);
  }

 private:
  [[gnu::noinline]] Row learn_start(CharKind before, bool at_resume) {
    return row_of(determinizer_.start(before, at_resume));
  }

  [[gnu::noinline]] Row learn(Row row, char32_t character) {
    if (const Row known = table_.at(row, character); known != unknown) return known;
    const Subset& subset = determinizer_.step(*subsets_[row], character);
    if (table_.is_full()) {
      forget();
      return row_of(subset);
    }
    const Row next = row_of(subset);
    table_.at(row, character) = next;
    return next;
  }

  // The row of `subset`, which is added if it is new.
  Row row_of(const Subset& subset) {
    const auto [entry, is_new] = rows_.try_emplace(subset, static_cast<Row>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      table_.add_row(subset.states.size());
      Facts& facts = facts_.emplace_back();
      if (subset.matched) facts |= matched;
      if (subset.mixed) facts |= mixed;
      if (subset.is_idle()) facts |= idle;
      if (subset.is_dead()) facts |= dead;
    }
    return entry->second;
  }

  void forget() {
    rows_.clear();
    subsets_.clear();
    facts_.clear();
    table_.clear();
    starts_ = {};
  }

  Determinizer determinizer_;
  std::unordered_map<Subset, Row, SubsetHash> rows_;
  std::vector<const Subset*> subsets_;  // by row
  std::vector<Facts> facts_;  // by row
  Table table_;
  std::array<std::array<std::optional<Row>, 2>, 4> starts_{};  // by start()'s arguments
};

}  // namespace rx
