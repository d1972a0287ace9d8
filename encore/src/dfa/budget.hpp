/// @file
/// Says when a lazy DFA must forget, and notices if it thrashes. Covered by
/// budget_test.cpp.
#pragma once

#include "dfa/subset.hpp"

namespace rx {

/// The memory of one DFA. A round lasts from an empty table until the DFA forgets.
class Budget {
 public:
  /// A round may take about `most_bytes`.
  explicit Budget(std::size_t most_bytes) : most_bytes_(most_bytes) {}

  /// Notes that a cell has been worked out.
  void count_cell() { ++cell_count_; }

  /// Notes that a new subset has been stored.
  void count_subset(const Subset& subset) {
    ++subset_count_;
    subset_bytes_ += subset.states.size() * sizeof(StateId) + subset_overhead;
  }

  /// Whether the round is over, if the cells take `table_bytes`.
  bool is_spent(std::size_t table_bytes) const {
    const std::size_t limit = small_rounds_ > 0 ? most_bytes_ / shrink : most_bytes_;
    return subset_bytes_ + table_bytes > limit;
  }

  /// Begins a new round. After one that thrashed, a number of them are small.
  void start_again() {
    if (small_rounds_ > 0) {
      --small_rounds_;
    } else if (100 * subset_count_ > thrashing_percent * cell_count_) {
      small_rounds_ = small_round_count;
    }
    cell_count_ = subset_count_ = subset_bytes_ = 0;
  }

 private:
  // In bytes: a Subset, its entry in the hash table, and what the allocator adds.
  static constexpr std::size_t subset_overhead = 112;
  // If more cells in a hundred led to a new subset, few states were used twice.
  static constexpr std::size_t thrashing_percent = 80;
  // The budget divided by this fits in the processor's cache.
  static constexpr std::size_t shrink = 64;
  // After this many, we try a large round again, since the text may have changed.
  static constexpr std::size_t small_round_count = 1000;

  std::size_t most_bytes_;
  std::size_t small_rounds_ = 0;  // how many are left
  std::size_t cell_count_ = 0;  // in this round, as are the next two
  std::size_t subset_count_ = 0;
  std::size_t subset_bytes_ = 0;
};

}  // namespace rx
