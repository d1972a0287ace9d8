// Puts the reader's machine into the terms of the rx command's drawings.
#pragma once

#include <string>
#include <vector>

#include "machine/machine.hpp"
#include "stage/description.hpp"

namespace rx::trial {

using drawing::Anchor;
using drawing::Way;

// By their bits in Anchors, from the lowest.
inline const std::vector<drawing::Condition> conditions = {
    {Anchor::text_start, "^"}, {Anchor::text_end, "$"},   {Anchor::line_start, "^"},
    {Anchor::line_end, "$"},   {Anchor::boundary, "\\b"}, {Anchor::no_boundary, "\\B"},
    {Anchor::resume, "\\G"},
};

template <typename Arrow>
Way way_of(const Arrow& transition) {
  const Span source = transition.source;
  Way way{Way::Kind::consume, transition.target, source.begin, source.end};
  if constexpr (requires { transition.is_epsilon(); }) {
    if (transition.is_epsilon()) way.kind = Way::Kind::epsilon;
  }
  if constexpr (requires { transition.accepts(); }) {
    if (transition.accepts()) way = {Way::Kind::accept};
  }
  if constexpr (requires { transition.mark; }) {
    if (transition.mark) way.marks = {*transition.mark};
  }
  if constexpr (requires { transition.marks; }) {
    way.marks.assign(transition.marks.begin(), transition.marks.end());
  }
  if constexpr (requires { transition.anchors; }) {
    for (std::size_t bit = 0; bit < conditions.size(); ++bit) {
      if ((transition.anchors >> bit & 1) != 0) way.anchors.push_back(conditions[bit]);
    }
  }
  return way;
}

template <typename Graph>
std::vector<Way> ways_from(const Graph& machine, std::size_t state) {
  std::vector<Way> ways;
  for (const Transition& transition : machine.states[state].transitions) {
    ways.push_back(way_of(transition));
  }
  if constexpr (requires { machine.accept; }) {
    if (state == machine.accept) ways.push_back({Way::Kind::accept});
  }
  return ways;
}

/// For group 1 and onwards: its name, or else its number.
template <typename Graph>
std::vector<std::string> groups_of(const Graph& machine) {
  std::vector<std::string> groups;
  if constexpr (requires { machine.group_count; }) {
    for (std::size_t group = 1; group <= machine.group_count; ++group) {
      groups.push_back(std::to_string(group));
      if constexpr (requires { machine.group_names; }) {
        const auto& names = machine.group_names;
        if (names && !names->at(group).empty()) groups.back() = names->at(group);
      }
    }
  }
  return groups;
}

}  // namespace rx::trial
