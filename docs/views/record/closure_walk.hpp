// Finds out which way the engine's Closures go on their walk from one state.
#pragma once

#include <vector>

#include "draw/model/limits.hpp"
#include "machine/closure.hpp"

namespace rx::views {

/// Some epsilons, and then a transition that consumes or accepts.
using Path = std::vector<const Transition*>;

struct ClosureWalk {
  std::vector<Transition> exits;
  std::vector<Path> paths;  ///< One for each exit.
  std::vector<StateId> states;  ///< In the order of their visits.
};

/// A walk that runs out of budget stops with its next transition on top of its stack. So
/// we repeat the walk, with a budget for one more try each time. Throws `TooLarge`.
inline ClosureWalk walk_closure(const Machine& machine, StateId state) {
  constexpr std::size_t most_tries = 3'000;
  ClosureWalk walk;
  Path path;
  std::vector<std::size_t> heights;  // of the stack, when each of `path` was on top
  for (std::size_t budget = 0; budget <= most_tries;) {
    Closures closures(machine, budget);
    if (std::optional<std::vector<Transition>> exits = closures.exits_of(state)) {
      walk.exits = std::move(*exits);
      walk.states = closures.to_forget_;
      return walk;
    }
    budget = closures.tries_;
    while (!heights.empty() && heights.back() > closures.pending_.size()) {
      heights.pop_back();
    }
    path.resize(heights.size());
    heights.push_back(closures.pending_.size());
    path.push_back(closures.pending_.back().transition);
    if (!path.back()->is_epsilon()) walk.paths.push_back(path);
  }
  drawing::refuse("closure", most_tries, "tries");
}

}  // namespace rx::views
