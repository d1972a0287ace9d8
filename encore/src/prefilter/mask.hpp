/// @file
/// Says which bytes a match can have at each offset. Covered by fingerprint_test.cpp.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace rx {

/// A set of buckets, one bit for each of the eight. A bucket holds some alternatives.
using Buckets = std::uint8_t;

/// For each byte, the buckets that allow it at one offset.
struct Mask {
  std::size_t offset = 0;  ///< From the position being tested.
  std::array<Buckets, 256> buckets{};  ///< By byte.
};

/// A mask for each offset below its size, in any order.
using Fingerprint = std::vector<Mask>;

/// The most masks in a fingerprint.
constexpr std::size_t longest_fingerprint = 16;

/// Whether one bucket allows all the bytes from `position` on.
inline bool fits(const Fingerprint& fingerprint, std::string_view text,
                 std::size_t position) {
  if (position + fingerprint.size() > text.size()) return false;
  Buckets left = 0xFF;
  for (const Mask& mask : fingerprint) {
    left &= mask.buckets[static_cast<unsigned char>(text[position + mask.offset])];
    if (left == 0) return false;
  }
  return true;
}

}  // namespace rx
