/// @file
/// The cells of a lazy DFA, laid out so that one is quick to reach. Covered by
/// table_test.cpp.
#pragma once

#include <algorithm>

#include "dfa/sparse_cells.hpp"

namespace rx {

/// A cell for each row and each equivalence class. It is stored column by column.
class Table {
 public:
  /// A table with no rows, which is full once it and its subsets take `budget` bytes.
  Table(const Machine& machine, std::size_t budget)
      : alphabet_(machine), budget_(budget) {}

  /// The equivalence classes that are its columns.
  const Alphabet& alphabet() const { return alphabet_; }

  /// The cell for `character` if it is quick to reach, and otherwise `unknown`.
  Row peek(std::size_t row, char32_t character) const {
    if (character < quick_count()) [[likely]] {
      return quick_[character][row];
    }
    if (character < three_bytes) return unknown;
    const Column column = alphabet_.column_of(character);
    return column < width_ ? cells_[column * height_ + row] : unknown;
  }

  /// The cell for `character`. The reference lasts until the table next changes.
  Row& at(Row row, char32_t character) {
    if (character >= quick_count() && character < three_bytes) make_quick(three_bytes);
    const Column column = alphabet_.column_of(character);
    return column < width_ ? cells_[column * height_ + row] : overflow_.at(row, column);
  }

  /// Adds a row of unknown cells, for a subset that has `thread_count` threads.
  void add_row(std::size_t thread_count) {
    if (row_count_++ == height_) grow();
    bytes_ += width_ * sizeof(Row) + thread_count * sizeof(StateId) + subset_overhead;
  }

  /// Whether it should be cleared before a step adds to it.
  bool is_full() const {
    const std::size_t limit = small_rounds_ > 0 ? budget_ / small_share : budget_;
    return row_count_ >= most_rows || bytes_ + overflow_.bytes() > limit;
  }

  /// Removes every row.
  void clear() {
    std::size_t known = overflow_.size();
    for (const Row cell : cells_) known += cell != unknown ? 1U : 0U;
    // If nearly every cell led to a new row, a large table was no use. A small one is
    // quicker to fill, since it stays in the processor's cache.
    if (small_rounds_ == 0 && 4 * known < 5 * row_count_)
      small_rounds_ = small_round_count;
    if (small_rounds_ > 0) --small_rounds_;
    cells_.clear();
    overflow_ = {};
    row_count_ = height_ = bytes_ = 0;
  }

 private:
  // The first character that takes three bytes.
  static constexpr char32_t three_bytes = 0x800;
  // Enough for ASCII and one more alphabet. Other columns are kept in `overflow_`.
  static constexpr std::size_t most_columns = 200;
  // As many as a Row can number, less some for the states in which searches begin.
  static constexpr std::size_t most_rows = 65'000;
  // Roughly the bytes of an entry in the hash table of subsets.
  static constexpr std::size_t subset_overhead = 112;
  // A small table has the budget divided by the first, for this many times of filling.
  static constexpr std::size_t small_share = 64;
  static constexpr std::size_t small_round_count = 1000;

  // The size of `quick_`, in a form that lets a compiler drop the test for ASCII.
  char32_t quick_count() const { return 0x80U + quick_beyond_ascii_; }

  void grow() {
    const std::size_t height = 2 * height_ + 16;
    // The column after the last stays unknown. It stands in for those that overflow.
    std::vector<Row> cells((width_ + 1) * height, unknown);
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

  Alphabet alphabet_;
  std::size_t budget_;
  std::size_t bytes_ = 0;
  std::size_t row_count_ = 0;
  std::size_t small_rounds_ = 0;  // how many more times it will be kept small
  std::size_t width_ = std::min(alphabet_.size(), most_columns);
  std::size_t height_ = 0;  // the rows that there is room for
  std::vector<Row> cells_;
  std::vector<const Row*> quick_;  // by character: where its column begins
  std::uint16_t quick_beyond_ascii_ = 0;  // none, until a text needs them
  SparseCells overflow_;
};

}  // namespace rx
