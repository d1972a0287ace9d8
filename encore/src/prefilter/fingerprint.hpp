/// @file
/// Reads a fingerprint off a machine. Covered by fingerprint_test.cpp.
#pragma once

#include <map>

#include "machine/machine.hpp"
#include "prefilter/bytes.hpp"

namespace rx {

/// The transitions of the start state.
inline std::vector<const Transition*> first_transitions(const Machine& machine) {
  std::vector<const Transition*> first;
  for (const Transition& way : machine.states[machine.start].transitions) {
    first.push_back(&way);
  }
  return first;
}

/// A fingerprint that fits every path which begins with one of `first`, and accepts.
inline Fingerprint fingerprint_of(const Machine& machine,
                                  const std::vector<const Transition*>& first) {
  Fingerprint masks(longest_fingerprint);
  // By offset: the states that a path can be in there, and in which buckets.
  std::map<std::size_t, std::map<StateId, Buckets>> reached;
  const auto follow = [&](const Transition& way, std::size_t offset, Buckets buckets) {
    if (way.accepts()) {
      masks.resize(std::min(masks.size(), offset));
      return;
    }
    const std::bitset<5> sizes = allow(*way.set, offset, buckets, masks);
    for (std::size_t size = 1; size <= 4; ++size) {
      if (sizes[size]) reached[offset + size][way.target] |= buckets;
    }
  };
  for (std::size_t index = 0; index < first.size(); ++index) {
    follow(*first[index], 0, static_cast<Buckets>(1 << (index % 8)));
  }
  for (std::size_t offset = 0; offset < masks.size(); ++offset) {
    masks[offset].offset = offset;
    for (const auto& [state, buckets] : reached[offset]) {
      for (const Transition& way : machine.states[state].transitions) {
        follow(way, offset, buckets);
      }
    }
  }
  return masks;
}

}  // namespace rx
