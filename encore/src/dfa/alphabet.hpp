/// @file
/// Sorts the characters into equivalence classes: those that a machine treats alike share
/// one column of a table. Covered by alphabet_test.cpp.
#pragma once

#include <numeric>

#include "machine/survey.hpp"

namespace rx {

/// The number of an equivalence class, and so of a column.
using Column = std::uint32_t;

/// The equivalence classes of one machine.
class Alphabet {
 public:
  /// Works out the classes of `machine`.
  explicit Alphabet(const Machine& machine) {
    const Sets sets = sets_of(machine);
    columns_.resize(sets.last_edge + 1);
    if (sets.are_too_many) {
      std::iota(columns_.begin(), columns_.end(), 0);  // Wasteful, but never wrong.
    } else {
      std::vector<Column> inside{0};
      for (const CharSet* set : sets.all) split_by(*set, inside);
    }
    size_ = renumber(columns_);
  }

  /// The number of columns.
  std::size_t size() const { return size_; }

  /// The column of `character`. The end of the text has column 0 to itself.
  Column column_of(char32_t character) const {
    if (character < columns_.size()) return columns_[character];
    return character == end_of_text ? 0 : columns_.back();
  }

 private:
  // The part of each class that is inside `set` becomes a new class. `inside` remembers,
  // for each class, the number that its inside part was last given.
  void split_by(const CharSet& set, std::vector<Column>& inside) {
    const std::size_t first_new = inside.size();
    for (const Range range : set.ranges()) {
      for (char32_t at = range.first; at <= range.last && at < columns_.size(); ++at) {
        Column& column = columns_[at];
        if (inside[column] < first_new) {
          inside[column] = static_cast<Column>(inside.size());
          inside.push_back(0);
        }
        column = inside[column];
      }
    }
  }

  std::vector<Column> columns_;  // by character
  Column size_ = 0;
};

}  // namespace rx
