/// @file
/// Takes a DFA over a text. Covered by dfa_test.cpp.
#pragma once

#include "dfa/dfa.hpp"
#include "match/search.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// Stands for a position that was not found.
constexpr std::size_t nowhere = std::string_view::npos;

/// Where the match that `dfa` looks for ends, or `nowhere` if there is no match.
inline std::size_t read_forward(Dfa& dfa, const Search& search) {
  std::size_t end = nowhere;
  SubsetId state = dfa.start(kind_before(search.text, search.from), search.at_resume);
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

/// The leftmost beginning of a match that ends at `end`, or `nowhere`. `dfa` is that of
/// the reversed machine.
inline std::size_t read_backward(Dfa& dfa, const Search& search, std::size_t end) {
  const std::string_view text = search.text;
  std::size_t begin = nowhere;
  SubsetId state = dfa.start(kind_after(text, end), false);
  for (std::size_t position = end; position > search.from;) {
    const Decoded previous = character_before(text, position, search.from);
    state = dfa.next(state, previous.value);
    if (dfa.subset(state).matched) begin = position;
    if (dfa.subset(state).is_dead()) return begin;
    position -= previous.size;
  }
  // No match may include the character before `from`, but an anchor may look at it.
  const char32_t last =
      search.from > 0 ? decode(text, search.from - 1).value : end_of_text;
  return dfa.subset(dfa.next(state, last)).matched ? search.from : begin;
}

}  // namespace rx
