/// @file
/// Shift-or: tests a fingerprint at eight positions at once, in one integer. Covered by
/// shift_or_test.cpp.
#pragma once

#include <algorithm>

#include "prefilter/mask.hpp"

namespace rx {

/// Looks for a fingerprint one byte at a time, with no `if` for each mask.
class ShiftOr {
 public:
  /// The fingerprint must not be empty.
  explicit ShiftOr(const Fingerprint& fingerprint) : fingerprint_(fingerprint) {
    for (const Mask& mask : fingerprint) {
      if (mask.offset >= lanes) continue;
      for (unsigned byte = 0; byte < 256; ++byte) {
        const std::uint64_t refused = mask.buckets[byte] ^ 0xFFU;
        refusals_[byte] |= refused << (8 * mask.offset);
      }
    }
  }

  /// The first position from `from` on that the fingerprint fits, or npos.
  std::size_t find(std::string_view text, std::size_t from) const {
    const std::size_t behind = std::min(fingerprint_.size(), lanes) - 1;
    const std::uint64_t last_lane = std::uint64_t{0xFF} << (8 * behind);
    // Lane `n` has the buckets that have failed for the position `n` bytes back.
    std::uint64_t failed = ~std::uint64_t{0};
    for (std::size_t at = from; at < text.size(); ++at) {
      failed = (failed << 8) | refusals_[static_cast<unsigned char>(text[at])];
      if ((~failed & last_lane) != 0) [[unlikely]] {
        if (fits(fingerprint_, text, at - behind)) return at - behind;
      }
    }
    return std::string_view::npos;
  }

 private:
  static constexpr std::size_t lanes = 8;  // the bytes of a 64-bit integer

  Fingerprint fingerprint_;
  std::vector<std::uint64_t> refusals_ = std::vector<std::uint64_t>(256);  // by byte
};

}  // namespace rx
