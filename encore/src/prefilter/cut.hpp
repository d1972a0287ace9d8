/// @file
/// A place inside a pattern that every match must pass. Covered by cut_test.cpp.
#pragma once

#include "machine/machine.hpp"
#include "prefilter/estimates.hpp"
#include "text/byte_set.hpp"

namespace rx {

/// The distance of a state from which no path accepts.
constexpr std::size_t too_far = std::numeric_limits<std::size_t>::max();

/// For each state, the fewest transitions that lead from it to a state that can accept.
inline std::vector<std::size_t> distances_of(const Machine& machine) {
  std::vector<std::size_t> distances(machine.states.size(), too_far);
  std::vector<std::vector<StateId>> sources(machine.states.size());  // by target
  std::vector<StateId> queue;
  for (StateId state = 0; state < machine.states.size(); ++state) {
    for (const Transition& transition : machine.states[state].transitions) {
      if (transition.accepts()) distances[state] = 0;
      if (!transition.accepts()) sources[transition.target].push_back(state);
    }
    if (distances[state] == 0) queue.push_back(state);
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const StateId source : sources[queue[next]]) {
      if (distances[source] != too_far) continue;
      distances[source] = distances[queue[next]] + 1;
      queue.push_back(source);
    }
  }
  return distances;
}

/// Every match is some bytes of `lead_in`, then one of `crossing`, then the rest.
struct Cut {
  std::vector<const Transition*> crossing;  ///< The transitions that cross the cut.
  Bytes lead_in;  ///< The bytes that a match can have before it crosses.
};

/// The cut where a path first comes nearer to accepting than `distance`, which is at
/// least 1 and at most that of the start state.
inline Cut cut_at(const Machine& machine, const std::vector<std::size_t>& distances,
                  std::size_t distance) {
  Cut cut;
  for (StateId state = 0; state < machine.states.size(); ++state) {
    if (distances[state] < distance) continue;
    for (const Transition& transition : machine.states[state].transitions) {
      if (distances[transition.target] < distance) {
        cut.crossing.push_back(&transition);
      } else {
        cut.lead_in |= bytes_of(*transition.set);
      }
    }
  }
  return cut;
}

/// The distance of the cut that we expect to cost least, or 0 if none is worth using.
inline std::size_t cheapest_of(const std::vector<Estimate>& estimates) {
  constexpr float price = 20;  // A candidate costs what the DFA does over so many bytes.
  float least = price;  // That is the cost if every position is a candidate.
  std::size_t best = 0;
  for (const Estimate& estimate : estimates) {
    const float walk = 1 / (estimate.candidates + estimate.outside_lead_in);
    const float cost = estimate.candidates * (price + walk);
    if (cost >= least) continue;
    least = cost;
    best = estimate.distance;
  }
  return best;
}

}  // namespace rx
