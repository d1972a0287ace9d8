/// @file
/// Teddy: tests a fingerprint at many positions at once. Covered by teddy_test.cpp.
#pragma once

#include <cstring>

#include "prefilter/nibbles.hpp"
#include "prefilter/vectors.hpp"

namespace rx {

/// A vector of the bytes from `first` on.
RX_VECTOR_CODE inline Vector load(const char* first) {
  Vector bytes;
  std::memcpy(&bytes, first, sizeof bytes);
  return bytes;
}

/// For each position from `block` on, the buckets that `mask` allows.
RX_VECTOR_CODE inline Vector test(const Nibbles& mask, const char* block) {
  const Vector bytes = load(block + mask.offset);
  return shuffle(mask.low, bytes & 15) & shuffle(mask.high, bytes >> 4);
}

/// Looks for one fingerprint. `First` is the form in which it keeps the first three
/// masks: Nibbles, or anything else that has a test().
template <typename First>
class Teddy {
 public:
  /// `masks` must not be empty. It is quickest if the first are those that rule out most.
  explicit Teddy(const Fingerprint& masks)
      : masks_(masks.begin(), masks.end()),
        first_{First(masks[0]), First(masks[1 % masks.size()]),
               First(masks[2 % masks.size()])} {}

  /// The number of bytes that the test of one block reads.
  std::size_t reach() const { return width + masks_.size() - 1; }

  /// The first position from `from` on that passes every mask, or npos. The whole text
  /// must have at least reach() bytes.
  RX_VECTOR_CODE std::size_t find(std::string_view text, std::size_t from) const {
    const std::size_t last = text.size() - reach();
    for (; from <= last; from += width) {
      const Vector left = first_three(text.data() + from);
      if (first_nonzero(left) == width) continue;
      const std::size_t lane = first_nonzero(the_others(text.data() + from, left));
      if (lane < width) return from + lane;
    }
    if (from >= last + width) return std::string_view::npos;
    // One more block would read past the end of the text, so the last overlaps.
    const Vector left = the_others(text.data() + last, first_three(text.data() + last));
    const std::size_t lane = first_nonzero(left, from - last);
    return lane < width ? last + lane : std::string_view::npos;
  }

 private:
  static constexpr std::size_t width = sizeof(Vector);

  // For each of a block's positions, the buckets that pass. Three masks rule out most
  // blocks, so the others are seldom needed.
  [[gnu::always_inline]] RX_VECTOR_CODE Vector first_three(const char* block) const {
    return test(first_[0], block) & test(first_[1], block) & test(first_[2], block);
  }

  [[gnu::always_inline]] RX_VECTOR_CODE Vector the_others(const char* block,
                                                          Vector left) const {
    for (std::size_t index = 3; index < masks_.size(); ++index) {
      left &= test(masks_[index], block);
    }
    return left;
  }

  std::vector<Nibbles> masks_;
  std::array<First, 3> first_;
};

}  // namespace rx
