/// @file
/// A bounded backtracker: it finds the groups of a match by trying one path at a time,
/// and never tries a state twice at one position. Covered by backtracker_test.cpp.
#pragma once

#include "captures/choices.hpp"
#include "match/slots.hpp"

namespace rx {

/// A depth-first search of one machine.
class Backtracker {
 public:
  /// It gives up on a span whose length, times the number of states, is over `budget`.
  Backtracker(const Machine& machine, Choices& choices, std::size_t budget)
      : machine_(machine), choices_(choices), budget_(budget) {}

  /// Fills the slots of `search` from the preferred path across `span`.
  Verdict run(const Search& search, Span span) {
    const std::size_t length = span.end - span.begin;
    if (length > budget_ / machine_.states.size()) return Verdict::GaveUp;
    visited_.assign(length * machine_.states.size() / 64 + 1, 0);
    pending_.clear();
    std::fill(search.slots.begin(), search.slots.end(), unmarked);
    slots_.edit(search.slots);
    bool found = follow(search, span, machine_.start, span.begin);
    while (!found && !pending_.empty()) {
      const auto [transition, position, change_count] = pending_.back();
      pending_.pop_back();
      slots_.rewind(change_count);
      const std::size_t after = position + decode(search.text, position).size;
      found = take(*transition, search, position) &&
              follow(search, span, transition->target, after);
    }
    return found ? Verdict::Match : Verdict::NoMatch;
  }

 private:
  // A transition to come back to, if all the paths that are preferred to it fail.
  struct Pending {
    const Transition* transition;
    std::size_t position;
    std::size_t change_count;
  };

  // Takes the preferred transition at each choice. Returns whether that path accepts.
  bool follow(const Search& search, Span span, StateId state, std::size_t position) {
    const std::string_view text = search.text.substr(0, span.end);
    while (position < span.end) {
      if (!claim(state, position - span.begin)) return false;
      const Decoded next = character_at(text, position);
      const std::size_t after = position + next.size;
      const auto put_off = [&](const Transition* other) {
        pending_.push_back({other, position, slots_.change_count()});
      };
      const Transition* best = choices_.pick(state, next.value, text, after, put_off);
      if (!best || !take(*best, search, position)) return false;
      state = best->target;
      position = after;
    }
    const Transition* last = way_out(machine_.states[state], search, position);
    return last && take(*last, search, position);
  }

  // A path that was here before was preferred to this one, and it failed.
  bool claim(StateId state, std::size_t offset) {
    const std::size_t place = offset * machine_.states.size() + state;
    const std::uint64_t bit = std::uint64_t{1} << place % 64;
    const bool is_first = (visited_[place / 64] & bit) == 0;
    visited_[place / 64] |= bit;
    return is_first;
  }

  bool take(const Transition& transition, const Search& search, std::size_t position) {
    if (!holds(transition, search, position)) return false;
    for (const Slot slot : transition.marks) slots_.mark(slot, position);
    return true;
  }

  const Machine& machine_;
  Choices& choices_;
  std::size_t budget_;
  std::vector<std::uint64_t> visited_;  // a bit for each position and state
  std::vector<Pending> pending_;
  SlotEditor slots_;
};

}  // namespace rx
