/// @file
/// The cells of a lazy DFA, laid out so that one is quick to reach. Covered by
/// table_test.cpp.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <unordered_map>

#include "dfa/alphabet.hpp"

namespace rx {

/// A state of a DFA: the number of its row in the table.
using Row = std::uint16_t;

/// What a cell holds until it is worked out. No state has this row.
constexpr Row unknown = 0xFFFF;

/// A cell for each row and each equivalence class. It is stored column by column.
class Table {
 public:
  /// A table with no rows, which is full once it and its subsets take `budget` bytes.
  Table(const Machine& machine, std::size_t budget)
      : alphabet_(machine), budget_(budget) {}

  /// The cell for `character` if it is quick to reach, and otherwise `unknown`.
  Row peek(std::size_t row, char32_t character) const {
    if (character < 0x80) [[likely]] {
      return by_ascii_[character][row];
    }
    const Column column = alphabet_.column_of(character);
    return column < width_ ? cells_[column * height_ + row] : unknown;
  }

  /// The cell for `character`. The reference lasts until the table next changes.
  Row& at(Row row, char32_t character) {
    const Column column = alphabet_.column_of(character);
    if (column < width_) return cells_[column * height_ + row];
    return overflow_.try_emplace(std::uint64_t{column} << 16 | row, unknown)
        .first->second;
  }

  /// Adds a row of unknown cells, for a subset that has `thread_count` threads.
  void add_row(std::size_t thread_count) {
    if (row_count_++ == height_) grow();
    bytes_ += width_ * sizeof(Row) + thread_count * sizeof(StateId) + subset_overhead;
  }

  /// Whether it should be cleared before a step adds to it.
  bool is_full() const {
    const std::size_t limit = small_rounds_ > 0 ? budget_ / small_share : budget_;
    return row_count_ >= most_rows || bytes_ + overflow_.size() * entry_overhead > limit;
  }

  /// Removes every row.
  void clear() {
    const std::size_t gaps = std::count(cells_.begin(), cells_.end(), unknown);
    const std::size_t known = cells_.size() - gaps + overflow_.size();
    // If nearly every cell led to a new row, a large table was no use. A small one is
    // quicker to fill, since it stays in the processor's cache.
    if (small_rounds_ == 0 && 4 * known < 5 * row_count_)
      small_rounds_ = small_round_count;
    if (small_rounds_ > 0) --small_rounds_;
    cells_.clear();
    overflow_.clear();
    row_count_ = height_ = bytes_ = 0;
  }

 private:
  // Enough for ASCII and one more alphabet. Other columns are kept in `overflow_`.
  static constexpr std::size_t most_columns = 200;
  // As many as a Row can number, less some for the states in which searches begin.
  static constexpr std::size_t most_rows = 65'000;
  // Roughly the bytes of an entry in a hash table, and of one that holds a subset.
  static constexpr std::size_t entry_overhead = 48;
  static constexpr std::size_t subset_overhead = 96;
  // A small table has the budget divided by the first, for this many times of filling.
  static constexpr std::size_t small_share = 64;
  static constexpr std::size_t small_round_count = 1000;

  void grow() {
    const std::size_t height = 2 * height_ + 16;
    std::vector<Row> cells(width_ * height, unknown);
    for (std::size_t column = 0; column < width_; ++column) {
      std::copy_n(cells_.data() + column * height_, height_, &cells[column * height]);
    }
    cells_ = std::move(cells);
    height_ = height;
    for (char32_t character = 0; character < 0x80; ++character) {
      by_ascii_[character] = &cells_[alphabet_.column_of(character) * height_];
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
  std::array<const Row*, 0x80> by_ascii_{};  // where each character's column begins
  std::unordered_map<std::uint64_t, Row> overflow_;  // by column and row
};

}  // namespace rx
