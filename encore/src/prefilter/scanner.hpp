/// @file
/// Looks for a fingerprint in the quickest way that this processor has. Covered by
/// teddy_test.cpp.
#pragma once

#include <algorithm>
#include <memory>

#include "prefilter/costs.hpp"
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
        refusals_[byte] |= std::uint64_t{mask.buckets[byte] ^ 0xFFU} << 8 * mask.offset;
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

/// Teddy where there are vectors and the text can fill one, and otherwise shift-or.
class Scanner {
 public:
  /// The fingerprint must not be empty. `use_vectors` needs has_vectors().
  Scanner(const Fingerprint& fingerprint, [[maybe_unused]] bool use_vectors)
      : shift_or_(fingerprint) {
#ifdef RX_VECTOR_CODE
    if (!use_vectors) return;
    teddy_ = std::make_unique<Teddy>(fingerprint);
    byte_cost_ = teddy_->can_compare() ? cost::compare_byte : cost::teddy_byte;
#endif
  }

  /// The first position from `from` on that the fingerprint may fit, or npos.
  std::size_t find(std::string_view text, std::size_t from) const {
#ifdef RX_VECTOR_CODE
    if (teddy_ && text.size() >= teddy_->reach()) return teddy_->find(text, from);
#endif
    return shift_or_.find(text, from);
  }

  /// What it takes for each byte that it passes.
  Cost byte_cost() const {
    return byte_cost_;
  }

 private:
  ShiftOr shift_or_;
#ifdef RX_VECTOR_CODE
  std::unique_ptr<Teddy> teddy_;
#endif
  Cost byte_cost_ = cost::shift_or_byte;
};

}  // namespace rx
