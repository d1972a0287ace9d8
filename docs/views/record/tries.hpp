// One try of one transition, by the runner or by backtracking: its words and its looks.
#pragma once

#include <string>

#include "words.hpp"

namespace rx::views {

using drawing::Move;

struct Try {
  std::size_t arrow;
  std::size_t position;
  /// `take`, `refuse` or `block`.
  Move::Kind outcome;
  /// Whether it was taken, but to a state that could not be entered again.
  bool is_repeated = false;
};

/// To try any other way out of a state, a search has to come back there.
inline bool is_first_way(const Diagram& diagram, std::size_t arrow) {
  return arrow == 0 || diagram.arrows[arrow - 1].from != diagram.arrows[arrow].from;
}

inline std::string conditions_of(const Arrow& arrow) {
  std::vector<std::string> meanings;
  meanings.reserve(arrow.way.anchors.size());
  for (const drawing::Condition& anchor : arrow.way.anchors)
    meanings.push_back(anchor.meaning());
  return listed(meanings);
}

/// What follows a subject such as "the thread".
inline std::string words_for(const Try& each, const Diagram& diagram,
                             const Characters& text) {
  const Arrow& arrow = diagram.arrows[each.arrow];
  const std::string from = figure(arrow.from);
  const std::string to = figure(arrow.way.to);
  const std::string character = character_at(text, each.position);
  if (each.outcome == Move::Kind::block) {
    return fill("cannot % state % this way, as this is not %",
                {arrow.accepts() ? "accept in" : "leave", from, conditions_of(arrow)});
  }
  if (each.outcome == Move::Kind::refuse) {
    return fill("wants % to go from state % to %, but finds %",
                {quote(arrow.symbol), from, to, character});
  }
  if (arrow.accepts()) return "accepts in state " + from;
  if (arrow.consumes())
    return fill("consumes % to go from state % to %", {character, from, to});
  return fill("follows the epsilon from state % to %", {from, to});
}

inline void show_try(const Try& each, const Diagram& diagram, Frame& frame) {
  const Arrow& arrow = diagram.arrows[each.arrow];
  frame.at = each.position;
  if (each.outcome != Move::Kind::take) {
    frame.looks["failed"] = {arrow_part(each.arrow)};
    frame.looks["active"] = {state_part(arrow.from)};
    return;
  }
  frame.looks["taken"] = {arrow_part(each.arrow)};
  const char* look = each.is_repeated  ? "dropped"
                     : arrow.accepts() ? "accepted"
                                       : "active";
  frame.looks[look] = {state_part(arrow.way.to)};
}

}  // namespace rx::views
