/// @file
/// A mask as two tables that are small enough for a shuffle. Covered by teddy_test.cpp.
#pragma once

#include "prefilter/mask.hpp"

namespace rx {

/// A table for each half of a byte. They may let in more than their mask, but never less.
struct Nibbles {
  std::size_t offset;  ///< From the position being tested.
  std::array<Buckets, 16> low{};  ///< The buckets that allow each value of the low half.
  std::array<Buckets, 16> high{};  ///< The same for the high half.

  /// The tables of `mask`.
  explicit Nibbles(const Mask& mask) : offset(mask.offset) {
    for (unsigned byte = 0; byte < 256; ++byte) {
      low[byte % 16] |= mask.buckets[byte];
      high[byte / 16] |= mask.buckets[byte];
    }
  }
};

}  // namespace rx
