/// @file
/// A set of bytes, for code that does not decode its text. Covered by cut_test.cpp.
#pragma once

#include <algorithm>
#include <bitset>

#include "text/char_set.hpp"

namespace rx {

/// A set of bytes.
using Bytes = std::bitset<256>;

/// Each byte that can be part of a character of `set`. Above ASCII, it is all or none.
inline Bytes bytes_of(const CharSet& set) {
  Bytes bytes;
  for (const Range range : set.ranges()) {
    const std::size_t first = std::min<char32_t>(range.first, 0x80);
    const std::size_t last = range.last < 0x80 ? range.last : 0xFF;
    bytes |= ~Bytes() << first & ~Bytes() >> (0xFF - last);
    if (last == 0xFF) break;
  }
  return bytes;
}

}  // namespace rx
