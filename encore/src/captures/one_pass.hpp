/// @file
/// Finds the groups of a match with a single thread, as long as the machine never offers
/// it more than one way on. Covered by one_pass_test.cpp.
#pragma once

#include "captures/choices.hpp"
#include "match/slots.hpp"

namespace rx {

/// What came of looking for a path across a span.
enum class Verdict { Match, NoMatch, GaveUp };

/// Fills the slots of `search` from the only path across `span`.
inline Verdict run_one_pass(const Machine& machine, Choices& choices,
                            const Search& search, Span span) {
  const std::string_view text = search.text.substr(0, span.end);
  std::fill(search.slots.begin(), search.slots.end(), unmarked);
  StateId state = machine.start;
  for (std::size_t position = span.begin; position < span.end;) {
    const Decoded next = character_at(text, position);
    const Choice& choice = choices.of(state, next.value);
    if (!choice.only) return choice.several.empty() ? Verdict::NoMatch : Verdict::GaveUp;
    if (!holds(*choice.only, search, position)) return Verdict::NoMatch;
    for (const Slot slot : choice.only->marks) search.slots[slot] = position;
    state = choice.only->target;
    position = choices.stay(state, text, position + next.size);
  }
  const Transition* last = way_out(machine.states[state], search, span.end);
  if (!last) return Verdict::NoMatch;
  for (const Slot slot : last->marks) search.slots[slot] = span.end;
  return Verdict::Match;
}

}  // namespace rx
