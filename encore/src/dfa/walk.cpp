#include "dfa/walk.hpp"

namespace rx {

void Walk::begin_step(char32_t character, Anchors anchors) {
  character_ = character;
  anchors_ = anchors;
  visited_.assign(machine_.states.size(), false);
}

const State& Walk::exits_of(StateId state) {
  exits_.transitions.clear();
  visit(state);
  while (!pending_.empty()) {
    const Transition& way = *pending_.back();
    pending_.pop_back();
    if (!is_subset(way.anchors, anchors_)) continue;
    if (way.is_epsilon()) {
      visit(way.target);
    } else if (way.accepts() || way.consumes(character_)) {
      exits_.transitions.push_back({.target = way.target, .set = way.set});
    }
  }
  return exits_;
}

void Walk::visit(StateId state) {
  if (visited_[state]) return;
  visited_[state] = true;
  const std::vector<Transition>& ways = machine_.states[state].transitions;
  for (auto way = ways.rbegin(); way != ways.rend(); ++way) pending_.push_back(&*way);
}

}  // namespace rx
