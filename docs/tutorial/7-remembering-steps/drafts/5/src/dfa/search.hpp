/// @file
/// Takes a DFA over a text. Covered by dfa_test.cpp.
#pragma once

#include "dfa/dfa.hpp"
#include "match/search.hpp"

namespace rx {

/// Stands for a position that was not found.
constexpr std::size_t nowhere = std::string_view::npos;

/// Where the match that `dfa` looks for ends, or `nowhere` if there is no match.
inline std::size_t read_forward(Dfa& dfa, const Search& search) {
  std::size_t end = nowhere;
  SubsetId state = dfa.start();
  for (std::size_t position = search.from;;) {
    const Decoded next = decode(search.text, position);
    state = dfa.next(state, next.value);
    const Subset& subset = dfa.subset(state);
    if (subset.matched) end = position;
    const bool is_enough = subset.matched && search.any_will_do;
    if (is_enough || subset.is_dead() || next.value == end_of_text) return end;
    position += next.size;
  }
}

}  // namespace rx
