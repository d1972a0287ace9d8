/// @file
/// Takes a DFA over a text. Covered by dfa_test.cpp.
#pragma once

#include "dfa/dfa.hpp"
#include "match/search.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// Stands for a position that was not found.
constexpr std::size_t nowhere = std::string_view::npos;

/// How far a search has come.
struct Progress {
  std::size_t row;  ///< The DFA's state.
  std::size_t position;  ///< Of the next character to read.
  std::size_t begin = position;  ///< Where the DFA was last idle.
  std::size_t end = nowhere;  ///< Where it last saw a match end.
};

/// A search that sets out from `position`.
inline Progress start_at(Dfa& dfa, const Search& search, std::size_t position) {
  const bool at_resume = search.at_resume && position == search.from;
  CharKind before = CharKind::Other;
  if (dfa.looks_back() || position == 0) before = kind_before(search.text, position);
  return {dfa.start(before, at_resume), position};
}

/// Reads on to `limit`, or to a state that has one of the facts in `stop`.
template <auto read = character_at>
[[gnu::always_inline]] inline Progress sprint(Dfa& dfa, std::string_view text,
                                              Progress at, std::size_t limit,
                                              Facts stop) {
  while (at.position < limit && !(dfa.facts(at.row) & stop)) {
    const Decoded next = read(text, at.position);
    at.row = dfa.next(at.row, next.value);
    if (dfa.facts(at.row) & Dfa::matched) at.end = at.position;
    at.position += next.size;
    if (dfa.facts(at.row) & Dfa::idle) at.begin = at.position;
  }
  return at;
}

/// The match that `dfa` looks for. Its end is `nowhere` if there is no match, and its
/// beginning if the DFA cannot tell.
inline Span read_forward(Dfa& dfa, const Search& search) {
  const std::string_view text = search.text;
  Facts stop = Dfa::dead;
  if (search.any_will_do && !search.whole) stop |= Dfa::matched;
  Progress at = start_at(dfa, search, search.from);
  if (has_pairs(text, {search.from, text.size()})) {
    at = sprint<even_character_at>(dfa, text, at, text.size(), stop);
  }
  at = sprint(dfa, text, at, text.size(), stop);
  if (!(dfa.facts(at.row) & stop)) {
    at.row = dfa.next(at.row, end_of_text);
    if (dfa.facts(at.row) & Dfa::matched) at.end = text.size();
  }
  return {dfa.facts(at.row) & Dfa::mixed ? nowhere : at.begin, at.end};
}

}  // namespace rx
