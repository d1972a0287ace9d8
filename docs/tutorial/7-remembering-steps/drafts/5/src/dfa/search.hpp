/// @file
/// Takes a DFA over a text. Covered by dfa_test.cpp.
#pragma once

#include "dfa/dfa.hpp"
#include "match/search.hpp"

namespace rx {

/// Stands for a position that was not found.
constexpr std::size_t nowhere = std::string_view::npos;

/// The match that `dfa` looks for. Its end is `nowhere` if there is no match, and its
/// beginning if the DFA cannot tell.
inline Span read_forward(Dfa& dfa, const Search& search) {
  Span span{search.from, nowhere};
  Row row = dfa.start(kind_before(search.text, search.from), search.at_resume);
  for (std::size_t position = search.from;;) {
    if (dfa.subset(row).is_idle()) span.begin = position;
    const Decoded next = decode(search.text, position);
    row = dfa.next(row, next.value);
    const Subset& subset = dfa.subset(row);
    if (subset.matched) span.end = position;
    const bool is_enough = subset.matched && search.any_will_do && !search.whole;
    if (is_enough || subset.is_dead() || next.value == end_of_text) {
      return {subset.mixed ? nowhere : span.begin, span.end};
    }
    position += next.size;
  }
}

}  // namespace rx
