/// @file
/// Finds the groups of a match whose span is known, by trying one path at a time. It
/// visits each state at most once at each position, so its time is bounded as the
/// runner's is. Covered by backtracker_test.cpp.
#pragma once

#include <cstdint>
#include <vector>

#include "dfa/alphabet.hpp"
#include "machine/machine.hpp"
#include "match/search.hpp"
#include "match/slots.hpp"

namespace rx {

/// A depth-first search of one machine.
class Backtracker {
 public:
  /// It takes on a span only if its length times the machine's size is within `budget`.
  Backtracker(const Machine& machine, const Alphabet& alphabet, std::size_t budget);

  /// Fills the slots of `search` from the preferred path across `span`. Returns false if
  /// the span is too long, the machine has epsilons, or there is no such path.
  bool run(const Search& search, Span span);

 private:
  // A transition to come back to, if all the paths preferred to it fail.
  struct Pending {
    const Transition* transition;
    std::size_t position;
    std::size_t change_count;
  };

  // The way on from a state on a symbol, once we have seen that there is just one.
  struct Shortcut {
    StateId target = outside;  // until then
    const Transition* transition = nullptr;  // null if it has no marks and no anchors
  };

  void follow(const Search& search, Span span, StateId state, std::size_t position);
  bool claim(StateId state, std::size_t offset);
  bool take(const Search& search, const Transition& transition, std::size_t position);
  void fork(StateId state, std::size_t position, Symbol symbol, bool at_end);

  const Machine& machine_;
  const Alphabet& alphabet_;
  std::size_t longest_span_;
  std::vector<Shortcut> shortcuts_;  // by symbol and state; empty if that is too many
  std::vector<std::uint64_t> visited_;  // a bit for each position and state
  std::vector<Pending> pending_;
  SlotEditor slots_;
};

}  // namespace rx
