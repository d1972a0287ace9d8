// Draws a fragment that is planned, but not built: a box between its two states.
#pragma once

#include <string>
#include <vector>

#include "shapes.hpp"

namespace rx::views {

struct Plan {
  std::string label;
  std::size_t from;
  std::size_t to;
  /// The plan whose building made this one. The first names itself.
  std::size_t parent;
  /// The arrows that building it added.
  std::vector<std::size_t> arrows = {};
};

inline std::string plan_part(std::size_t index) {
  return "plan" + std::to_string(index);
}

/// Each box lies in the middle of what will replace it, where there is nothing yet.
inline std::string plans_svg(const std::vector<Plan>& plans,
                             const drawing::Layout& layout) {
  std::vector<Point> sums(plans.size());
  std::vector<double> counts(plans.size());
  std::string lines;
  std::string boxes;
  for (std::size_t index = plans.size(); index-- > 0;) {
    const Plan& plan = plans[index];
    Point& sum = sums[index];
    for (const std::size_t arrow : plan.arrows) {
      const Point label = layout.curves.at(arrow).label;
      sum = {sum.x + label.x, sum.y + label.y};
      ++counts[index];
    }
    const Point at = {sum.x / counts[index], sum.y / counts[index] + 6};
    const Point size = {10 + drawing::text_width(plan.label, 8), 22};
    lines += svg_group("plan", plan_part(index),
                       svg_line(layout.nodes.at(std::to_string(plan.from)), at) +
                           svg_line(at, layout.nodes.at(std::to_string(plan.to))));
    boxes += svg_group("plan", plan_part(index),
                       svg_box(at, size) + svg_text("", {at.x, at.y + 4.5}, plan.label));
    sums[plan.parent] = {sums[plan.parent].x + sum.x, sums[plan.parent].y + sum.y};
    counts[plan.parent] += counts[index];
  }
  return lines + boxes;
}

}  // namespace rx::views
