/// @file
/// Skips text in which no match can begin. Covered by prefilter_test.cpp.
#pragma once

#include <optional>

#include "prefilter/fingerprint.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// Looks for something that every match of one machine has.
class Prefilter {
 public:
  /// Chooses what to look for.
  explicit Prefilter(const Machine& machine) {
    if (machine.has_epsilons) return;
    fingerprint_ = fingerprint_of(machine, first_transitions(machine));
  }

  /// A stretch that the DFA must read. No match begins between `from` and there. It
  /// begins at npos if there is no match at all.
  Span skip(std::string_view text, std::size_t from) {
    if (fingerprint_.empty()) return {from, text.size()};
    const std::size_t candidate = find_candidate(text, from);
    if (candidate == npos) return {npos, npos};
    std::size_t begin = candidate;
    while (begin > from && is_continuation(text[begin])) --begin;
    return {begin, candidate + 1};
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;

  // The first position from `from` on that the fingerprint may fit.
  std::size_t find_candidate(std::string_view text, std::size_t from) {
    while (from < text.size() && !fits(fingerprint_, text, from)) ++from;
    return from < text.size() ? from : npos;
  }

  Fingerprint fingerprint_;
};

}  // namespace rx
