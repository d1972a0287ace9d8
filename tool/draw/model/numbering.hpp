// Numbers a machine's states in the order in which the pattern reads. A state comes after
// all that lead to it, loops aside, and branches follow each other as they were written.
#pragma once

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>
#include <vector>

#include "stage/description.hpp"

namespace rx::drawing {

using WaysByState = std::vector<std::vector<Way>>;
using TargetsByState = std::vector<std::vector<std::size_t>>;

/// The order in which a depth-first walk finishes states. It takes the last target first.
inline std::vector<std::size_t> finishing_order(TargetsByState targets,
                                                std::size_t start) {
  std::vector<std::size_t> order;
  std::vector<bool> seen(targets.size());
  std::vector<std::size_t> path = {start};
  seen[start] = true;
  while (!path.empty()) {
    std::vector<std::size_t>& untried = targets[path.back()];
    if (untried.empty()) {
      order.push_back(path.back());
      path.pop_back();
      continue;
    }
    const std::size_t next = untried.back();
    untried.pop_back();
    if (!seen[next]) path.push_back(next);
    seen[next] = true;
  }
  return order;
}

inline TargetsByState targets_of(const WaysByState& ways) {
  TargetsByState targets(ways.size());
  for (std::size_t state = 0; state < ways.size(); ++state) {
    for (const Way& way : ways[state]) {
      if (way.kind != Way::Kind::accept) targets[state].push_back(way.to);
    }
  }
  return targets;
}

/// Sorts each state's ways by the part of the pattern that they lead to. Preference would
/// not do: a lazy loop prefers its exit, yet its body is written first.
inline void sort_as_written(WaysByState& ways, std::size_t start) {
  constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();
  std::vector<std::size_t> leads_to(ways.size(), nowhere);
  const auto place = [&](const Way& way) {
    if (way.kind == Way::Kind::accept) return nowhere;
    return way.kind == Way::Kind::consume ? way.begin : leads_to[way.to];
  };
  for (const std::size_t state : finishing_order(targets_of(ways), start)) {
    std::stable_sort(ways[state].begin(), ways[state].end(),
                     [&](const Way& a, const Way& b) { return place(a) < place(b); });
    if (!ways[state].empty()) leads_to[state] = place(ways[state].front());
  }
}

/// Every state, in reading order. Any that cannot be reached come last.
inline std::vector<std::size_t> reading_order(WaysByState ways, std::size_t start) {
  sort_as_written(ways, start);
  std::vector<std::size_t> order = finishing_order(targets_of(ways), start);
  std::reverse(order.begin(), order.end());
  for (std::size_t state = 0; state < ways.size(); ++state) {
    if (std::count(order.begin(), order.end(), state) == 0) order.push_back(state);
  }
  return order;
}

}  // namespace rx::drawing
