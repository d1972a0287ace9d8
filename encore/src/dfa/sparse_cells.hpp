/// @file
/// Cells of a table that is too wide to store whole. Covered by table_test.cpp.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "dfa/alphabet.hpp"
#include "dfa/subset.hpp"

namespace rx {

/// A hash table of the cells that have been asked for. They all lie in one vector, so a
/// cell is one read away, where `std::unordered_map` takes three.
class SparseCells {
 public:
  /// The memory that they take.
  std::size_t bytes() const { return places_.size() * sizeof(Place); }

  /// The cell, which is `unknown` if it is new. The reference lasts until the next call.
  SubsetId& at(SubsetId state, Column column) {
    if (2 * size_ >= places_.size()) grow();
    Place& place = place_of(state, column);
    if (place.state == unknown) {
      place = {column, state};
      ++size_;
    }
    return place.cell;
  }

 private:
  struct Place {
    Column column = 0;
    SubsetId state = unknown;  // while the place is free
    SubsetId cell = unknown;
  };

  // The place that has the cell, or else the free one where it belongs.
  Place& place_of(SubsetId state, Column column) {
    const std::uint64_t hash = (std::uint64_t{column} << 16 | state) * 0x9E3779B97F4A7C15;
    for (auto index = static_cast<std::uint32_t>(hash >> 32);; ++index) {
      Place& place = places_[index & (places_.size() - 1)];
      if (place.state == unknown || (place.state == state && place.column == column))
        return place;
    }
  }

  // The number of places is always a power of two.
  [[gnu::noinline]] void grow() {
    std::vector<Place> larger(places_.empty() ? 16 : 2 * places_.size());
    for (const Place& place : std::exchange(places_, std::move(larger))) {
      if (place.state != unknown) place_of(place.state, place.column) = place;
    }
  }

  std::vector<Place> places_;
  std::size_t size_ = 0;
};

}  // namespace rx
