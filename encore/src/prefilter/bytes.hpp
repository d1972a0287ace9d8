/// @file
/// Enters the UTF-8 bytes of a set's characters into masks. Covered by
/// fingerprint_test.cpp.
#pragma once

#include <bitset>

#include "prefilter/mask.hpp"
#include "text/char_set.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Allows the characters of `range`, which all have `size` bytes, at `offset`.
inline void allow_range(Range range, unsigned size, std::size_t offset, Buckets buckets,
                        Fingerprint& fingerprint) {
  constexpr std::array<unsigned, 5> marker_of_size{0, 0x00, 0xC0, 0xE0, 0xF0};
  for (unsigned index = 0; index < size && offset + index < fingerprint.size(); ++index) {
    const unsigned shift = 6 * (size - 1 - index);
    const unsigned first = range.first >> shift;
    unsigned last = range.last >> shift;
    if (index > 0) last = std::min(last, first + 63);  // After 64, the bytes repeat.
    for (unsigned bits = first; bits <= last; ++bits) {
      const unsigned byte = index == 0 ? marker_of_size[size] | bits : 0x80 | bits % 64;
      fingerprint[offset + index].buckets[byte] |= buckets;
    }
  }
}

/// Lets `buckets` have any character of `set` at `offset`, in masks that are in order of
/// offset. Returns the sizes that such a character can have. For a very wide set it notes
/// only the first byte, and removes the masks after that one.
inline std::bitset<5> allow(const CharSet& set, std::size_t offset, Buckets buckets,
                            Fingerprint& fingerprint) {
  constexpr std::array<char32_t, 6> lowest_of_size{0,     0,       0x80,
                                                   0x800, 0x10000, end_of_text};
  constexpr std::size_t most_ranges = 32;  // More would take long, and rule out little.
  std::bitset<5> sizes;
  if (offset >= fingerprint.size()) return sizes;
  // Any byte that is not valid UTF-8 counts as the replacement character.
  if (set.contains(replacement_character) || set.ranges().size() > most_ranges) {
    fingerprint.resize(offset + 1);
    allow_range({0x80, 0xFF}, 1, offset, buckets, fingerprint);
  }
  for (const Range range : set.ranges()) {
    for (unsigned size = 1; size <= 4; ++size) {
      const Range part{std::max(range.first, lowest_of_size[size]),
                       std::min<char32_t>(range.last, lowest_of_size[size + 1] - 1)};
      if (part.first > part.last) continue;
      allow_range(part, size, offset, buckets, fingerprint);
      sizes[size] = true;
    }
  }
  return sizes;
}

}  // namespace rx
