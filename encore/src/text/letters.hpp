/// @file
/// Tells a set that is one letter, in any case, from a wider one. Covered by
/// trie_test.cpp.
#pragma once

#include <string>

#include "text/char_set.hpp"

namespace rx {

/// Whether `set` has no more characters than a letter can have cases.
inline bool is_small(const CharSet& set) {
  constexpr std::size_t most_cases = 4;
  std::size_t count = 0;
  for (const Range range : set.ranges()) {
    count += range.last - range.first + 1;
    if (count > most_cases) return false;
  }
  return true;
}

/// The characters of `set`, if it is small. Otherwise none.
inline std::u32string letters_of(const SharedSet& set) {
  std::u32string letters;
  if (!set || !is_small(*set)) return letters;
  for (const Range range : set->ranges()) {
    for (char32_t letter = range.first; letter <= range.last; ++letter) letters += letter;
  }
  return letters;
}

}  // namespace rx
