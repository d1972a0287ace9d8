/// @file
/// Finds the groups of a match with a single thread, which never goes back. Covered by
/// one_pass_test.cpp.
#pragma once

#include "captures/choices.hpp"
#include "match/slots.hpp"

namespace rx {

/// Takes the preferred transition for each character of `span`. If it can then accept,
/// it fills the slots of `search`.
inline Verdict run_one_pass(const Machine& machine, Choices& choices,
                            const Search& search, Span span) {
  const std::string_view text = search.text.substr(0, span.end);
  std::fill(search.slots.begin(), search.slots.end(), unmarked);
  StateId state = machine.start;
  std::size_t position = span.begin;
  while (position < span.end) {
    const Decoded next = character_at(text, position);
    const Choice& choice = choices.of(state, next.value);
    if (!choice.best || !holds(*choice.best, search, position)) return Verdict::GaveUp;
    for (const Slot slot : choice.best->marks) search.slots[slot] = position;
    state = choice.target;
    position += next.size;
  }
  const Transition* last = way_out(machine.states[state], search, position);
  if (!last) return Verdict::GaveUp;
  for (const Slot slot : last->marks) search.slots[slot] = position;
  return Verdict::Match;
}

}  // namespace rx
