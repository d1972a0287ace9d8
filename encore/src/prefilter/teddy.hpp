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
      ones &= static_cast<std::uint8_t>(byte);
      zeros &= static_cast<std::uint8_t>(~byte);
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
    for (std::size_t index = 0; index < 3; ++index) {
      if (std::popcount(masks_[index].fixed()) < 7) can_compare_ = false;
    }
  }

  /// The number of bytes that the test of one block reads.
  std::size_t reach() const { return width + size_ - 1; }
  /// Whether the first three masks allow at most two bytes each.
  bool can_compare() const { return can_compare_; }

  /// The first position from `from` on that passes every mask, or npos. The whole text
  /// must have at least reach() bytes.
  std::size_t find(std::string_view text, std::size_t from) const {
    return can_compare_ ? scan<true>(text, from) : scan<false>(text, from);
  }

 private:
  static constexpr std::size_t width = sizeof(Vector);

  template <bool compare>
  RX_VECTOR_CODE std::size_t scan(std::string_view text, std::size_t from) const {
    const std::size_t last = text.size() - reach();
    for (; from <= last; from += width) {
      const Vector left = first_three<compare>(text.data() + from);
      if (first_nonzero(left) == width) continue;
      const std::size_t index = first_nonzero(the_rest(text.data() + from, left));
      if (index < width) return from + index;
    }
    if (from >= last + width) return std::string_view::npos;
    // One more block would read past the end of the text, so the last overlaps.
    const Vector left =
        the_rest(text.data() + last, first_three<compare>(text.data() + last));
    const std::size_t index = first_nonzero(left, from - last);
    return index < width ? last + index : std::string_view::npos;
  }

  // For each of a block's positions, the buckets that pass. Three masks rule out most
  // blocks, so the rest are seldom needed.
  template <bool compare>
  [[gnu::always_inline]] RX_VECTOR_CODE Vector first_three(const char* block) const {
    if (compare)
      return masks_[0].compare(block) & masks_[1].compare(block) &
             masks_[2].compare(block);
    return masks_[0].test(block) & masks_[1].test(block) & masks_[2].test(block);
  }

  [[gnu::always_inline]] RX_VECTOR_CODE Vector the_rest(const char* block,
                                                        Vector left) const {
    for (std::size_t index = 3; index < size_; ++index) left &= masks_[index].test(block);
    return left;
  }

  std::vector<VectorMask> masks_;
  std::size_t size_;
  bool can_compare_ = true;
};

}  // namespace rx
