/// @file
/// Sorts the characters into equivalence classes: those that a machine treats alike share
/// one column of a table. Covered by alphabet_test.cpp.
#pragma once

#include <numeric>

#include "dfa/intervals.hpp"
#include "machine/machine.hpp"

namespace rx {

/// The number of an equivalence class, and so of a column.
using Column = std::uint32_t;

/// The sets by which `machine` tells characters apart.
inline Sets sets_of(const Machine& machine) {
  Sets sets;
  for (const State& state : machine.states) {
    for (const Transition& transition : state.transitions) {
      if (transition.set) sets.push_back(transition.set.get());
    }
  }
  remove_repeats(sets);
  return sets;
}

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
      std::vector<Column> moved_to{0};
      for (const CharSet* set : sets) split_by(*set, moved_to);
    }
    size_ = renumber(columns_);
  }

  /// The number of columns.
  std::size_t size() const { return size_; }

  /// The column of `character`. The end of the text has column 0 to itself.
  Column column_of(char32_t character) const {
    return character == end_of_text ? 0 : columns_[intervals_.recall(character)];
  }

 private:
  // The part of each class that is inside `set` becomes a new class. `moved_to` has an
  // entry for each class: where its characters last went.
  void split_by(const CharSet& set, std::vector<Column>& moved_to) {
    const std::size_t first_new = moved_to.size();
    for (const Range range : set.ranges()) {
      const std::size_t last = intervals_.find(range.last);
      for (std::size_t at = intervals_.find(range.first); at <= last; ++at) {
        Column& column = columns_[at];
        if (moved_to[column] < first_new) {
          moved_to[column] = static_cast<Column>(moved_to.size());
          moved_to.push_back(0);
        }
        column = moved_to[column];
      }
    }
  }

  Intervals intervals_;  // First, since it gives `columns_` its size.
  std::vector<Column> columns_;  // by interval
  Column size_ = 0;
};

}  // namespace rx
