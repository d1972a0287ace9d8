/// @file
/// A DFA: a table of the transitions between subsets. Covered by dfa_test.cpp.
#pragma once

#include <map>
#include <optional>

#include "dfa/subset.hpp"

namespace rx {

/// A state of a DFA: the number of its row in the table.
using Row = std::uint32_t;

/// The table has a column for each ASCII character.
constexpr char32_t ascii_count = 128;

/// What a cell holds until it is worked out. No state has this row.
constexpr Row unknown = std::numeric_limits<Row>::max();

/// The DFA of one machine, as far as it has been needed.
class Dfa {
 public:
  /// It keeps to about `budget` bytes. The machine must outlive it.
  Dfa(const Machine& machine, std::size_t budget) : machine_(machine), budget_(budget) {}

  /// The number of its states.
  std::size_t size() const { return rows_.size(); }

  /// Whether `text` has a match, or nothing if it meets a character that is not ASCII.
  std::optional<bool> is_match(std::string_view text) {
    Row row = row_of({machine_.start});
    for (const unsigned char byte : text) {
      if (accepts_[row]) return true;
      if (byte >= ascii_count) return std::nullopt;
      row = next(row, byte);
    }
    return accepts_[row];
  }

  /// The state that `character` leads to from `row`. No other Row is sure to last.
  Row next(Row row, char32_t character) {
    const Row known = table_[row][character];
    return known != unknown ? known : learn(row, character);
  }

 private:
  Row learn(Row row, char32_t character) {
    const Subset subset = step(machine_, *subsets_[row], character);
    if (size() * ascii_count * sizeof(Row) > budget_) {
      forget();
      return row_of(subset);
    }
    const Row next = row_of(subset);
    table_[row][character] = next;
    return next;
  }

  // The row of `subset`, which is added if it is new.
  Row row_of(const Subset& subset) {
    const auto [entry, is_new] = rows_.try_emplace(subset, static_cast<Row>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      accepts_.push_back(accepts(machine_, subset));
      table_.emplace_back(ascii_count, unknown);
    }
    return entry->second;
  }

  void forget() {
    rows_.clear();
    subsets_.clear();
    accepts_.clear();
    table_.clear();
  }

  const Machine& machine_;
  std::map<Subset, Row> rows_;
  std::vector<const Subset*> subsets_;  // by row
  std::vector<bool> accepts_;  // by row
  std::vector<std::vector<Row>> table_;  // by row, then by column
  std::size_t budget_;
};

}  // namespace rx
