/// @file
/// The cells of a lazy DFA, laid out so that one is quick to reach. Covered by
/// table_test.cpp.
#pragma once

#include <algorithm>

#include "dfa/alphabet.hpp"
#include "dfa/subset.hpp"

namespace rx {

/// A cell for each state and each equivalence class. It is stored column by column.
class Table {
 public:
  /// A table with no states.
  explicit Table(const Machine& machine) : alphabet_(machine) {}
  /// A copy would point into the original.
  Table(const Table&) = delete;
  /// So would a table that was assigned.
  Table& operator=(const Table&) = delete;

  /// What is in the cell for `character`.
  SubsetId peek(std::size_t state, char32_t character) const {
    if (character < 0x80) [[likely]] {
      return quick_[character][state];
    }
    const Column column = alphabet_.column_of(character);
    return cells_[column * height_ + state];
  }

  /// The cell for `character`. The reference lasts until the table next changes.
  SubsetId& at(SubsetId state, char32_t character) {
    const Column column = alphabet_.column_of(character);
    return cells_[column * height_ + state];
  }

  /// Adds an unknown cell to each column.
  void add_state() {
    if (state_count_++ == height_) grow();
  }

  /// Whether it has nearly run out of numbers for states.
  bool is_full() const { return state_count_ >= most_states; }

  /// The memory that its cells take.
  std::size_t bytes() const { return state_count_ * width_ * sizeof(SubsetId); }

  /// Removes every state.
  void clear() {
    cells_.clear();
    state_count_ = height_ = 0;
  }

 private:
  // As many as a SubsetId can number, less some for the states in which searches begin.
  static constexpr std::size_t most_states = 65'000;

  void grow() {
    const std::size_t height = 2 * height_ + 16;
    std::vector<SubsetId> cells(width_ * height, unknown);
    for (std::size_t column = 0; column < width_; ++column) {
      std::copy_n(cells_.data() + column * height_, height_, &cells[column * height]);
    }
    cells_ = std::move(cells);
    height_ = height;
    make_quick(0x80);
  }

  [[gnu::noinline]] void make_quick(char32_t count) {
    quick_.resize(count);
    for (char32_t character = 0; character < count; ++character) {
      const std::size_t column = alphabet_.column_of(character);
      quick_[character] = &cells_[column * height_];
    }
  }

  Alphabet alphabet_;  // First, since it gives `width_`.
  std::size_t width_ = alphabet_.size();
  std::size_t height_ = 0;  // the states that a column has room for
  std::size_t state_count_ = 0;
  std::vector<SubsetId> cells_;
  std::vector<const SubsetId*> quick_;  // by character: its column, in `cells_`
};

}  // namespace rx
