/// @file
/// A quicker test for a mask that allows one byte, or two that differ in one bit. Covered
/// by teddy_test.cpp.
#pragma once

#include <bit>

#include "prefilter/teddy.hpp"

namespace rx {

/// The bits on which all the bytes of a mask agree.
struct Pair {
  std::size_t offset;  ///< From the position being tested.
  std::uint8_t ones = 0xFF;  ///< The bits that are 1 in every byte that it allows.
  std::uint8_t fixed = 0;  ///< Those, and the bits that are 0 in every one.

  /// The bits of `mask`.
  explicit Pair(const Mask& mask) : offset(mask.offset) {
    std::uint8_t zeros = 0xFF;
    for (unsigned byte = 0; byte < 256; ++byte) {
      if (mask.buckets[byte] == 0) continue;
      ones &= static_cast<std::uint8_t>(byte);
      zeros &= static_cast<std::uint8_t>(~byte);
    }
    fixed = ones | zeros;
  }
};

/// For each position from `block` on: all the buckets if it has the fixed bits, or none.
RX_VECTOR_CODE inline Vector test(const Pair& pair, const char* block) {
  return Vector((load(block + pair.offset) & pair.fixed) == pair.ones);
}

/// Whether each of the first three masks lets in at most two bytes in that form.
inline bool begins_with_pairs(const Fingerprint& masks) {
  for (std::size_t index = 0; index < 3 && index < masks.size(); ++index) {
    if (std::popcount(Pair(masks[index]).fixed) < 7) return false;
  }
  return true;
}

}  // namespace rx
