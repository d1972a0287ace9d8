/// @file
/// Looks for a fingerprint in the quickest way that this processor has. Covered by
/// teddy_test.cpp.
#pragma once

#include <memory>

#include "prefilter/costs.hpp"
#include "prefilter/shift_or.hpp"
#include "prefilter/vectors.hpp"
#ifdef RX_VECTOR_CODE
#include "prefilter/pair.hpp"
#endif

namespace rx {

/// Teddy where there are vectors and the text can fill one, and otherwise shift-or.
class Scanner {
 public:
  /// The fingerprint must not be empty. `use_vectors` needs has_vectors().
  Scanner(const Fingerprint& fingerprint, [[maybe_unused]] bool use_vectors)
      : shift_or_(fingerprint) {
#ifdef RX_VECTOR_CODE
    if (!use_vectors) return;
    if (begins_with_pairs(fingerprint)) {
      pairs_ = std::make_unique<Teddy<Pair>>(fingerprint);
      byte_cost_ = cost::compare_byte;
    } else {
      teddy_ = std::make_unique<Teddy<Nibbles>>(fingerprint);
      byte_cost_ = cost::teddy_byte;
    }
#endif
  }

  /// The first position from `from` on that the fingerprint may fit, or npos.
  std::size_t find(std::string_view text, std::size_t from) const {
#ifdef RX_VECTOR_CODE
    if (pairs_ && text.size() >= pairs_->reach()) return pairs_->find(text, from);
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
  std::unique_ptr<Teddy<Pair>> pairs_;
  std::unique_ptr<Teddy<Nibbles>> teddy_;
#endif
  Cost byte_cost_ = cost::shift_or_byte;
};

}  // namespace rx
