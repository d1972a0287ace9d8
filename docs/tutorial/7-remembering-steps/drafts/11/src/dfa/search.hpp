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
  std::size_t state;  ///< The DFA's.
  std::size_t position;  ///< Of the next character to read.
  std::size_t begin = position;  ///< Where the DFA was last idle.
  std::size_t end = nowhere;  ///< Where it last saw a match end.
};

/// A search that sets out from `position`.
inline Progress start_at(Dfa& dfa, const Search& search, std::size_t position) {
  return {dfa.start(kind_before(search.text, position), search.at_resume), position};
}

/// Reads on to the end of the text, or to a state that has one of the facts in `stop`.
[[gnu::always_inline]] inline Progress sprint(Dfa& dfa, std::string_view text,
                                              Progress at, Facts stop) {
  while (at.position < text.size() && !(dfa.facts(at.state) & stop)) {
    const Decoded next = character_at(text, at.position);
    at.state = dfa.next(at.state, next.value);
    if (dfa.facts(at.state) & Dfa::matched) at.end = at.position;
    at.position += next.size;
    if (dfa.facts(at.state) & Dfa::idle) at.begin = at.position;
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
  at = sprint(dfa, text, at, stop);
  if (!(dfa.facts(at.state) & stop)) {
    at.state = dfa.next(at.state, end_of_text);
    if (dfa.facts(at.state) & Dfa::matched) at.end = text.size();
  }
  return {dfa.facts(at.state) & Dfa::mixed ? nowhere : at.begin, at.end};
}

/// The leftmost beginning of a match that ends at `end`, or `nowhere`. `dfa` is that of
/// the reversed machine.
inline std::size_t read_backward(Dfa& dfa, const Search& search, std::size_t end) {
  const std::string_view text = search.text;
  std::size_t begin = nowhere;
  std::size_t state = dfa.start(kind_after(text, end), false);
  for (std::size_t position = end; position > search.from;) {
    const Decoded previous = character_before(text, position, search.from);
    state = dfa.next(state, previous.value);
    if (dfa.facts(state) & Dfa::matched) begin = position;
    if (dfa.facts(state) & Dfa::dead) return begin;
    position -= previous.size;
  }
  // No match may include the character before `from`, but an anchor may look at it.
  const char32_t last =
      search.from > 0 ? decode(text, search.from - 1).value : end_of_text;
  return dfa.facts(dfa.next(state, last)) & Dfa::matched ? search.from : begin;
}

}  // namespace rx
