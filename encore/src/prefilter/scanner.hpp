/// @file
/// Looks for a fingerprint in the quickest way that this processor has. Covered by
/// teddy_test.cpp.
#pragma once

#include <algorithm>
#include <optional>

#include "prefilter/mask.hpp"
#include "prefilter/vectors.hpp"
#ifdef RX_VECTOR_CODE
#include "prefilter/teddy.hpp"
#endif

namespace rx {

/// Looks for a fingerprint one byte at a time, with no branch for each mask.
class ShiftOr {
 public:
  /// The fingerprint must not be empty.
  explicit ShiftOr(const Fingerprint& fingerprint) : fingerprint_(fingerprint) {
    for (const Mask& mask : fingerprint) {
      for (unsigned byte = 0; byte < 256 && mask.offset < offsets_in_a_word; ++byte) {
        const Buckets refusing = ~mask.buckets[byte];
        refusals_[byte] |= std::uint64_t{refusing} << 8 * mask.offset;
      }
    }
  }

  /// The first position from `from` on that the fingerprint fits, or npos.
  std::size_t find(std::string_view text, std::size_t from) const {
    const std::size_t behind = std::min(fingerprint_.size(), offsets_in_a_word) - 1;
    const std::uint64_t complete = std::uint64_t{0xFF} << 8 * behind;
    // Its byte `n` has the buckets that have failed for the position `n` bytes back.
    std::uint64_t failed = ~std::uint64_t{0};
    for (std::size_t at = from; at < text.size(); ++at) {
      failed = failed << 8 | refusals_[static_cast<unsigned char>(text[at])];
      if ((~failed & complete) != 0) [[unlikely]] {
        if (fits(fingerprint_, text, at - behind)) return at - behind;
      }
    }
    return std::string_view::npos;
  }

 private:
  static constexpr std::size_t offsets_in_a_word = 8;

  Fingerprint fingerprint_;
  std::vector<std::uint64_t> refusals_ = std::vector<std::uint64_t>(256);  // by byte
};

#ifndef RX_VECTOR_CODE
using Teddy = ShiftOr;  // It is never chosen.
#endif

/// Teddy where there are vectors, and otherwise shift-or.
class Scanner {
 public:
  /// The fingerprint must not be empty. `use_vectors` needs has_vectors().
  Scanner(const Fingerprint& fingerprint, bool use_vectors) {
    if (use_vectors) teddy_.emplace(fingerprint);
    if (!use_vectors) shift_or_.emplace(fingerprint);
  }

  /// The first position from `from` on that the fingerprint may fit, or npos.
  std::size_t find(std::string_view text, std::size_t from) const {
    return teddy_ ? teddy_->find(text, from) : shift_or_->find(text, from);
  }

  /// In bytes: `memchr` is the quicker way if its stops are at least this far apart.
  std::size_t long_jump() const { return teddy_ ? 512 : 16; }
  /// In bytes: scanning this far takes much longer than one stop of `memchr`.
  std::size_t window() const { return teddy_ ? 1024 : 64; }

 private:
  std::optional<Teddy> teddy_;
  std::optional<ShiftOr> shift_or_;
};

}  // namespace rx
