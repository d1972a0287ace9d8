/// @file
/// Sorts the characters into equivalence classes: those that a machine treats alike share
/// one column of a table. Covered by alphabet_test.cpp.
#pragma once

#include <numeric>

#include "machine/survey.hpp"
#include "text/intervals.hpp"

namespace rx {

/// The number of an equivalence class, and so of a column.
using Column = std::uint32_t;

/// The equivalence classes of one machine.
class Alphabet {
 public:
  /// Works out the classes of `machine`.
  explicit Alphabet(const Machine& machine) : Alphabet(sets_of(machine)) {}

  /// Works out the classes that `sets` make.
  explicit Alphabet(const Sets& sets) : intervals_(sets), columns_(intervals_.size()) {
    if (are_too_many(sets, intervals_.size())) {
      std::iota(columns_.begin(), columns_.end(), 0);  // Wasteful, but never wrong.
    } else {
      std::vector<Column> inside{0};
      for (const CharSet* set : sets) split_by(*set, inside);
    }
    size_ = renumber(columns_);
  }

  /// The number of columns.
  std::size_t size() const { return size_; }

  /// The column of `character`. The end of the text has column 0 to itself.
  Column column_of(char32_t character) const {
    return character == end_of_text ? 0 : columns_[intervals_.recall(character)];
  }

  /// Whether all the characters beyond ASCII are sure to share a column.
  bool is_ascii() const { return intervals_.size() == 0x81; }

 private:
  // The part of each class that is inside `set` becomes a new class. `inside` remembers,
  // for each class, the number that its inside part was last given.
  void split_by(const CharSet& set, std::vector<Column>& inside) {
    const std::size_t first_new = inside.size();
    for (const Range range : set.ranges()) {
      const std::size_t last = intervals_.find(range.last);
      for (std::size_t at = intervals_.find(range.first); at <= last; ++at) {
        Column& column = columns_[at];
        if (inside[column] < first_new) {
          inside[column] = static_cast<Column>(inside.size());
          inside.push_back(0);
        }
        column = inside[column];
      }
    }
  }

  Intervals intervals_;
  std::vector<Column> columns_;  // by interval
  Column size_ = 0;
};

}  // namespace rx
