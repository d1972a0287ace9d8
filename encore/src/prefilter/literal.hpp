/// @file
/// Notices a pattern that its fingerprint tests in full. Covered by rarity_test.cpp.
#pragma once

#include "machine/machine.hpp"
#include "text/utf8.hpp"

namespace rx {

/// If the machine is one chain of single characters or sets of ASCII, with no anchors:
/// the size in bytes of what it matches. Otherwise, or if that is over `most`, 0.
inline std::size_t literal_size_of(const Machine& machine, std::size_t most) {
  StateId state = machine.start;
  for (std::size_t size = 0; size <= most;) {
    const std::vector<Transition>& ways = machine.states[state].transitions;
    if (ways.size() != 1 || ways[0].anchors != 0 || ways[0].is_epsilon()) break;
    if (ways[0].accepts()) return size;
    const std::vector<Range>& ranges = ways[0].set->ranges();
    // A fingerprint stops at a set of many ranges, and at one that takes bad bytes.
    if (ranges.empty() || ranges.size() > 8) break;
    const char32_t last = ranges.back().last;
    if (last >= 0x80 && (last != ranges[0].first || last == replacement_character)) break;
    size += last < 0x80 ? 1U : last < 0x800 ? 2U : last < 0x10000 ? 3U : 4U;
    state = ways[0].target;
  }
  return 0;
}

}  // namespace rx
