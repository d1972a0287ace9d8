/// @file
/// Takes a DFA over a text. Covered by dfa_test.cpp.
#pragma once

#include "dfa/dfa.hpp"
#include "match/search.hpp"
#include "prefilter/prefilter.hpp"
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
  const bool at_resume = search.at_resume && position == search.from;
  CharKind before = CharKind::Other;
  if (dfa.looks_back() || position == 0) before = kind_before(search.text, position);
  return {dfa.start(before, at_resume), position};
}

/// Reads at least to `limit`, unless a state has one of the facts in `stop`.
template <auto read = character_at>
[[gnu::always_inline]] inline Progress sprint(Dfa& dfa, std::string_view text,
                                              Progress at, std::size_t limit,
                                              Facts stop) {
  while (at.position < limit && !(dfa.facts(at.state) & stop)) {
    const Decoded next = read(text, at.position);
    at.state = dfa.next(at.state, next.value);
    if (dfa.facts(at.state) & Dfa::matched) at.end = at.position;
    at.position += next.size;
    if (dfa.facts(at.state) & Dfa::idle & ~stop) at.begin = at.position;
  }
  return at;
}

/// The match that `dfa` looks for. Its end is `nowhere` if there is no match, and its
/// beginning if the DFA cannot tell.
inline Span read_forward(Dfa& dfa, const Search& search, Prefilter* prefilter = nullptr) {
  const std::string_view text = search.text;
  Facts stop = Dfa::dead;
  if (search.any_will_do && !search.whole) stop |= Dfa::matched;
  Progress at{unknown, search.from};
  do {
    const std::size_t from = at.position;
    Span stretch{from, text.size()};
    if (prefilter) stretch = prefilter->skip(text, from);
    if (stretch.begin == nowhere) return {nowhere, nowhere};
    if (prefilter && prefilter->has_literal_at(text, stretch.begin)) {
      const std::size_t end = stretch.begin + prefilter->literal_size();
      return {stretch.begin, end};
    }
    at = start_at(dfa, search, stretch.begin);
    if (has_pairs(text, stretch)) {
      at = sprint<even_character_at>(dfa, text, at, stretch.end, stop);
    }
    at = sprint(dfa, text, at, stretch.end, stop);
    at = sprint(dfa, text, at, text.size(), stop | Dfa::idle);
  } while (at.position < text.size() && !(dfa.facts(at.state) & stop));
  if (!(dfa.facts(at.state) & stop)) {
    if (dfa.facts(at.state) & Dfa::idle) at.begin = at.position;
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
