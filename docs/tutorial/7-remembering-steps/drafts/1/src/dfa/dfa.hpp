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

/// The DFA of one machine.
class Dfa {
 public:
  /// Works out every state. The machine must outlive the DFA.
  explicit Dfa(const Machine& machine) : machine_(machine) {
    row_of({machine.start});
    for (Row row = 0; row < size(); ++row) {
      for (char32_t character = 0; character < ascii_count; ++character) {
        const Row next = row_of(step(machine, *subsets_[row], character));
        table_[row][character] = next;
      }
    }
  }

  /// The number of its states.
  std::size_t size() const { return rows_.size(); }

  /// Whether `text` has a match, or nothing if it meets a character that is not ASCII.
  std::optional<bool> is_match(std::string_view text) const {
    Row row = 0;
    for (const unsigned char byte : text) {
      if (accepts_[row]) return true;
      if (byte >= ascii_count) return std::nullopt;
      row = table_[row][byte];
    }
    return accepts_[row];
  }

 private:
  // The row of `subset`, which is added if it is new.
  Row row_of(const Subset& subset) {
    const auto [entry, is_new] = rows_.try_emplace(subset, static_cast<Row>(size()));
    if (is_new) {
      subsets_.push_back(&entry->first);
      accepts_.push_back(accepts(machine_, subset));
      table_.emplace_back(ascii_count);
    }
    return entry->second;
  }

  const Machine& machine_;
  std::map<Subset, Row> rows_;
  std::vector<const Subset*> subsets_;  // by row
  std::vector<bool> accepts_;  // by row
  std::vector<std::vector<Row>> table_;  // by row, then by column
};

}  // namespace rx
