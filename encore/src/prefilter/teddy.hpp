/// @file
/// Teddy: tests a fingerprint at many positions at once. Covered by teddy_test.cpp.
#pragma once

#include <bit>
#include <cstring>

#include "prefilter/mask.hpp"
#include "prefilter/vectors.hpp"

namespace rx {

/// A mask in forms that vectors can test. They may let in more bytes, but never fewer.
struct VectorMask {
  std::size_t offset;  ///< From the position being tested.
  std::array<Buckets, 16> low{};  ///< The buckets that allow each value of the low half.
  std::array<Buckets, 16> high{};  ///< The same for the high half.
  std::uint8_t ones = 0xFF;  ///< The bits that are 1 in every byte that it allows.
  std::uint8_t zeros = 0xFF;  ///< The bits that are 0 in every one.

  /// The forms of `mask`.
  explicit VectorMask(const Mask& mask) : offset(mask.offset) {
    for (unsigned byte = 0; byte < 256; ++byte) {
      if (mask.buckets[byte] == 0) continue;
      low[byte % 16] |= mask.buckets[byte];
      high[byte / 16] |= mask.buckets[byte];
      ones &= byte;
      zeros &= ~byte;
    }
  }

  /// The bits that are the same in every byte that it allows.
  std::uint8_t fixed() const { return ones | zeros; }

  /// For each position from `block` on, the byte that this mask applies to.
  RX_VECTOR_CODE Vector load(const char* block) const {
    Vector bytes;
    std::memcpy(&bytes, block + offset, sizeof bytes);
    return bytes;
  }

  /// For each position, the buckets that allow that byte.
  RX_VECTOR_CODE Vector test(const char* block) const {
    return look_up(low, load(block) & 15) & look_up(high, load(block) >> 4);
  }

  /// For each position, all the buckets if that byte has the fixed bits, or else none.
  RX_VECTOR_CODE Vector compare(const char* block) const {
    return Vector((load(block) & fixed()) == ones);
  }
};

/// Looks for one fingerprint, which is not empty.
class Teddy {
 public:
  /// It is quickest if the first masks are those that rule out most.
  explicit Teddy(const Fingerprint& fingerprint)
      : masks_(fingerprint.begin(), fingerprint.end()), size_(fingerprint.size()) {
    while (masks_.size() < 3) masks_.push_back(masks_.front());
    has_pair_ =
        std::popcount(masks_[0].fixed()) >= 7 && std::popcount(masks_[1].fixed()) >= 7;
  }

  /// The first position from `from` on that passes every mask, or npos.
  std::size_t find(std::string_view text, std::size_t from) const {
    return has_pair_ ? scan<true>(text, from) : scan<false>(text, from);
  }

 private:
  static constexpr std::size_t width = sizeof(Vector);

  template <bool use_pair>
  RX_VECTOR_CODE std::size_t scan(std::string_view text, std::size_t from) const {
    for (; from + size_ - 1 + width <= text.size(); from += width) {
      const char* block = text.data() + from;
      if (use_pair && !has_pair_in(block)) continue;
      const std::size_t index = first_in(block);
      if (index < width) return from + index;
    }
    if (from + size_ > text.size()) return std::string_view::npos;
    // A whole block would read past the end of the text, so the last one is a copy.
    std::array<char, width + longest_fingerprint> tail{};
    text.copy(tail.data(), tail.size(), from);
    from += first_in(tail.data());
    return from + size_ <= text.size() ? from : std::string_view::npos;
  }

  // The first of a block's positions that passes, or `width`. Three masks rule out most
  // blocks, so the others are seldom needed.
  [[gnu::always_inline]] RX_VECTOR_CODE std::size_t first_in(const char* block) const {
    Vector left = masks_[0].test(block) & masks_[1].test(block) & masks_[2].test(block);
    if (first_nonzero(left) == width) return width;
    for (std::size_t index = 3; index < size_; ++index) left &= masks_[index].test(block);
    return first_nonzero(left);
  }

  RX_VECTOR_CODE bool has_pair_in(const char* block) const {
    return first_nonzero(masks_[0].compare(block) & masks_[1].compare(block)) < width;
  }

  std::vector<VectorMask> masks_;
  std::size_t size_;
  bool has_pair_;  // whether the first two masks allow at most two bytes each
};

}  // namespace rx
