/// @file
/// Finds the groups of a match with a single thread, which never goes back. Covered by
/// one_pass_test.cpp.
#pragma once

#include "captures/choices.hpp"
#include "match/slots.hpp"

namespace rx {

/// Takes the preferred transition for each character of `span`, until there is none. If
/// it can accept there, it fills the slots of `search`, and notes that position in
/// slot 1.
inline Verdict run_one_pass(const Machine& machine, Choices& choices,
                            const Search& search, Span span) {
  const std::string_view text = search.text.substr(0, span.end);
  std::fill(search.slots.begin(), search.slots.end(), unmarked);
  StateId state = machine.start;
  std::size_t position = span.begin;
  Verdict failure = Verdict::NoMatch;
  while (position < span.end) {
    const Decoded next = character_at(text, position);
    const Choice& choice = choices.of(state, next.value);
    if (!choice.best) break;
    if (!choice.several.empty()) failure = Verdict::GaveUp;
    if (!holds(*choice.best, search, position)) return failure;
    for (const Slot slot : choice.best->marks) search.slots[slot] = position;
    state = choice.target;
    position += next.size;
  }
  const Transition* last = way_out(machine.states[state], search, position);
  if (!last) return failure;
  for (const Slot slot : last->marks) search.slots[slot] = position;
  search.slots[1] = position;
  return Verdict::Match;
}

}  // namespace rx
