/// @file
/// Divides the characters at the edges of some sets, so that the alphabet need not take
/// them one at a time. Covered by alphabet_test.cpp.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <numeric>
#include <set>

#include "text/letters.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Sets that something else owns.
using Sets = std::vector<const CharSet*>;

/// Runs of characters, each wholly inside or wholly outside every one of some sets. They
/// are numbered in order, and each ASCII character is one. It serves one caller at a
/// time.
class Intervals {
 public:
  /// The intervals that `sets` make.
  explicit Intervals(const Sets& sets) : firsts_(0x81) {
    std::iota(firsts_.begin(), firsts_.end(), 0);
    for (const CharSet* set : sets) {
      for (const Range range : set->ranges()) {
        if (range.first > 0x80) firsts_.push_back(range.first);
        const char32_t next = range.last + 1;
        if (next > 0x80 && next <= max_character) firsts_.push_back(next);
      }
    }
    std::sort(firsts_.begin() + 0x81, firsts_.end());
    firsts_.erase(std::unique(firsts_.begin() + 0x80, firsts_.end()), firsts_.end());
  }

  /// How many there are.
  std::size_t size() const { return firsts_.size(); }

  /// The number of the interval that has `character`.
  std::size_t find(char32_t character) const {
    if (character < 0x80) return character;
    const auto next = std::upper_bound(firsts_.begin(), firsts_.end(), character);
    return static_cast<std::size_t>(next - firsts_.begin()) - 1;
  }

  /// The same, but it remembers the answers for the characters around this one.
  std::size_t recall(char32_t character) const {
    if (character < 0x80) return character;
    if (character >= firsts_.back()) return size() - 1;
    const std::size_t page = character / page_size;
    if (page >= pages_.size() || !pages_[page]) [[unlikely]] {
      add_page(page);
    }
    return (*pages_[page])[character % page_size];
  }

 private:
  static constexpr char32_t page_size = 128;
  using Page = std::array<std::uint32_t, page_size>;

  [[gnu::noinline]] void add_page(std::size_t page) const {
    pages_.resize(std::max(pages_.size(), page + 1));
    pages_[page] = std::make_unique<Page>();
    auto character = static_cast<char32_t>(page * page_size);
    for (std::uint32_t& interval : *pages_[page]) {
      interval = static_cast<std::uint32_t>(find(character++));
    }
  }

  std::vector<char32_t> firsts_;  // by interval: its lowest character
  mutable std::vector<std::unique_ptr<Page>> pages_;  // only those that a text has used
};

/// Leaves each large set in the list only once. A small one is not worth looking up.
inline void remove_repeats(Sets& sets) {
  std::set<const CharSet*> seen;
  std::erase_if(sets, [&](const CharSet* set) {
    return !is_small(*set) && !seen.insert(set).second;
  });
}

/// Whether it might take too long to go through this many intervals for each of `sets`.
inline bool are_too_many(const Sets& sets, std::size_t interval_count) {
  constexpr std::size_t most_steps = 8'000'000;  // They take some tens of milliseconds.
  std::size_t large_count = 0;
  for (const CharSet* set : sets) large_count += is_small(*set) ? 0U : 1U;
  return large_count > most_steps / interval_count;
}

/// Numbers the different values in `labels` from 1, in the order in which they first
/// occur. Returns the first number that is not used.
inline std::uint32_t renumber(std::vector<std::uint32_t>& labels) {
  std::vector<std::uint32_t> numbers(*std::max_element(labels.begin(), labels.end()) + 1);
  std::uint32_t next = 1;
  for (std::uint32_t& label : labels) {
    if (numbers[label] == 0) numbers[label] = next++;
    label = numbers[label];
  }
  return next;
}

}  // namespace rx
