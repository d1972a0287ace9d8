/// @file
/// Skips text in which no match can begin. Covered by prefilter_test.cpp.
#pragma once

#include <optional>

#include "prefilter/cut.hpp"
#include "prefilter/fingerprint.hpp"
#include "prefilter/literal.hpp"
#include "prefilter/rarity.hpp"
#include "prefilter/scanner.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// Looks for something that every match of one machine has.
class Prefilter {
 public:
  /// Chooses what to look for.
  explicit Prefilter(const Machine& machine, bool use_vectors = has_vectors()) {
    if (machine.has_epsilons) return;
    fingerprint_ = fingerprint_of(machine, first_transitions(machine));
    literal_size_ = literal_size_of(machine, longest_fingerprint);
    if (literal_size_ == 0) look_inside(machine);
    sort_by_rarity(fingerprint_);
    rare_bytes_ = rare_bytes_of(fingerprint_);
    if (!fingerprint_.empty()) scanner_.emplace(fingerprint_, use_vectors);
  }

  /// If the pattern is only a literal, which the fingerprint has whole: its size. Or 0.
  std::size_t literal_size() const { return literal_size_; }

  /// Whether that literal is at `position`.
  bool has_literal_at(std::string_view text, std::size_t position) const {
    return literal_size_ > 0 && fits(fingerprint_, text, position);
  }

  /// A stretch that the DFA must read. No match begins between `from` and there. It
  /// begins at npos if there is no match at all.
  Span skip(std::string_view text, std::size_t from) {
    if (fingerprint_.empty()) return {from, text.size()};
    const std::size_t candidate = find_candidate(text, from);
    if (candidate == npos) return {npos, npos};
    std::size_t begin = candidate;
    while (begin > from && lead_in_[byte_at(text, begin - 1)]) --begin;
    while (begin > from && is_continuation(text[begin])) --begin;
    return {begin, candidate + 1};
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;

  void look_inside(const Machine& machine) {
    const std::vector<std::size_t> distances = distances_of(machine);
    const std::size_t distance = cheapest_of(estimates_of(machine, distances));
    if (distance == 0) return;
    const Cut cut = cut_at(machine, distances, distance);
    Fingerprint inner = fingerprint_of(machine, cut.crossing);
    if (sort_by_rarity(inner) >= sort_by_rarity(fingerprint_)) return;
    fingerprint_ = inner;
    lead_in_ = cut.lead_in;
  }

  // The first position from `from` on that the fingerprint may fit.
  std::size_t find_candidate(std::string_view text, std::size_t from) {
    if (rare_bytes_.empty()) return scanner_->find(text, from);
    while (true) {
      const auto [byte, offset] = rare_bytes_[0];
      const std::size_t hit = text.find(byte, from + offset);
      if (hit == npos) return npos;
      if (fits(fingerprint_, text, hit - offset)) return hit - offset;
      from = hit - offset + 1;
    }
  }

  Fingerprint fingerprint_;
  std::vector<RareByte> rare_bytes_;
  std::optional<Scanner> scanner_;
  Bytes lead_in_;
  std::size_t literal_size_ = 0;
};

}  // namespace rx
