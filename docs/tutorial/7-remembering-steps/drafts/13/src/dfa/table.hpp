/// @file
/// The cells of a lazy DFA, laid out so that one is quick to reach. Covered by
/// table_test.cpp.
#pragma once

#include <algorithm>

#include "dfa/sparse_cells.hpp"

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

  /// The cell for `character` if it is quick to reach, and otherwise `unknown`.
  SubsetId peek(std::size_t state, char32_t character) const {
    if (character < quick_count()) [[likely]] {
      return quick_[character][state];
    }
    if (character < three_bytes) return unknown;
    const Column column = alphabet_.column_of(character);
    return column < width_ ? cells_[column * height_ + state] : unknown;
  }

  /// The cell for `character`. The reference lasts until the table next changes.
  SubsetId& at(SubsetId state, char32_t character) {
    if (character >= quick_count() && character < three_bytes) make_quick(three_bytes);
    const Column column = alphabet_.column_of(character);
    if (column >= width_) return overflow_.at(state, column);
    return cells_[column * height_ + state];
  }

  /// Adds an unknown cell to each column.
  void add_state() {
    if (state_count_++ == height_) grow();
  }

  /// Whether it has nearly run out of numbers for states.
  bool is_full() const { return state_count_ >= most_states; }

  /// The memory that its cells take.
  std::size_t bytes() const {
    return state_count_ * width_ * sizeof(SubsetId) + overflow_.bytes();
  }

  /// Removes every state.
  void clear() {
    cells_.clear();
    overflow_ = {};
    state_count_ = height_ = 0;
  }

 private:
  // The first character that takes three bytes.
  static constexpr char32_t three_bytes = 0x800;
  // Enough for ASCII and one more alphabet. Other columns are kept in `overflow_`.
  static constexpr std::size_t most_columns = 200;
  // As many as a SubsetId can number, less some for the states in which searches begin.
  static constexpr std::size_t most_states = 65'000;

  // The size of `quick_`, in a form that lets a compiler drop the test for ASCII.
  char32_t quick_count() const { return 0x80U + quick_beyond_ascii_; }

  void grow() {
    const std::size_t height = 2 * height_ + 16;
    // The column after the last stays unknown. It stands in for those that overflow.
    std::vector<SubsetId> cells((width_ + 1) * height, unknown);
    for (std::size_t column = 0; column < width_; ++column) {
      std::copy_n(cells_.data() + column * height_, height_, &cells[column * height]);
    }
    cells_ = std::move(cells);
    height_ = height;
    make_quick(quick_count());
  }

  [[gnu::noinline]] void make_quick(char32_t count) {
    quick_.resize(count);
    quick_beyond_ascii_ = static_cast<std::uint16_t>(count - 0x80);
    for (char32_t character = 0; character < count; ++character) {
      const std::size_t column = alphabet_.column_of(character);
      quick_[character] = &cells_[std::min(column, width_) * height_];
    }
  }

  Alphabet alphabet_;  // First, since it gives `width_`.
  std::size_t width_ = std::min(alphabet_.size(), most_columns);
  std::size_t height_ = 0;  // the states that a column has room for
  std::size_t state_count_ = 0;
  std::vector<SubsetId> cells_;
  std::vector<const SubsetId*> quick_;  // by character: its column, in `cells_`
  std::uint16_t quick_beyond_ascii_ = 0;  // none, until a text needs them
  SparseCells overflow_;
};

}  // namespace rx
