// Paints a diagram where the layout says. picture.css gives the classes their looks, and
// the stepper finds states and arrows by their data attributes.
#pragma once

#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "draw/formats/escape.hpp"
#include "draw/model/diagram.hpp"
#include "draw/picture/layout.hpp"

namespace rx::drawing {

/// To one decimal, whatever the locale.
inline std::string decimal(double value) {
  const long tenths = std::lround(std::abs(value) * 10);
  std::string text = value < 0 && tenths != 0 ? "-" : "";
  text += std::to_string(tenths / 10);
  return tenths % 10 == 0 ? text : text + '.' + std::to_string(tenths % 10);
}

inline std::string coordinates(Point point) {
  return decimal(point.x) + ',' + decimal(point.y);
}

inline std::string attribute(std::string_view name, std::string_view value) {
  return std::string(" ").append(name) + "=\"" + escape_xml(value) + '"';
}

inline std::string attribute(std::string_view name, double value) {
  return attribute(name, decimal(value));
}

inline std::string svg_text(std::string_view kind, Point at, std::string_view text) {
  return "<text" + attribute("class", kind) + attribute("x", at.x) +
         attribute("y", at.y) + '>' + escape_xml(text) + "</text>";
}

inline std::string svg_ellipse(std::string_view kind, Point at, Point radius) {
  return "<ellipse" + attribute("class", kind) + attribute("cx", at.x) +
         attribute("cy", at.y) + attribute("rx", radius.x) + attribute("ry", radius.y) +
         "/>";
}

/// The curve, and an arrowhead that carries on in its last direction.
inline std::string svg_curve(const std::vector<Point>& points) {
  std::string line = 'M' + coordinates(points[0]);
  for (std::size_t i = 1; i < points.size(); ++i) {
    line += (i == 1 ? 'C' : ' ') + coordinates(points[i]);
  }
  const Point base = points.back();
  const Point before = points[points.size() - 2];
  const double angle = std::atan2(base.y - before.y, base.x - before.x);
  const auto corner = [&](double ahead, double aside) {
    return coordinates({base.x + ahead * std::cos(angle) - aside * std::sin(angle),
                        base.y + ahead * std::sin(angle) + aside * std::cos(angle)});
  };
  const std::string head = 'M' + corner(head_length, 0) + ' ' + corner(-2, 4.2) + ' ' +
                           corner(-0.5, 0) + ' ' + corner(-2, -4.2) + 'Z';
  return "<path class=\"line\"" + attribute("d", line) + "/><path class=\"head\"" +
         attribute("d", head) + "/>";
}

inline std::string svg_label(const Arrow& arrow, Point middle) {
  std::string svg;
  double y = middle.y - label_height(arrow) / 2;
  for (const Note& note : arrow.notes) {
    y += note_height;
    svg += svg_text(note.is_anchor ? "anchor" : "mark", {middle.x, y - 1}, note.text);
  }
  y += symbol_height - 7;
  if (!arrow.rank.empty()) {
    svg += svg_text("rank", {middle.x - symbol_width(arrow) / 2 - 2, y}, arrow.rank);
  }
  return svg + svg_text(arrow.accepts() ? "word" : "symbol",
                        {middle.x + rank_width(arrow) / 2, y}, arrow.symbol);
}

inline std::string svg_arrow(const Arrow& arrow, std::size_t index, const Curve& curve,
                             bool is_taken) {
  std::string kind = "arrow ";
  kind += arrow.consumes() ? "consume" : arrow.is_epsilon() ? "epsilon" : "exit";
  if (is_taken) kind += " taken";
  return "<g" + attribute("class", kind) +
         attribute("data-arrow", std::to_string(index)) + '>' + svg_curve(curve.points) +
         svg_label(arrow, curve.label) + "</g>\n";
}

inline std::string svg_state(const Diagram& diagram, std::size_t state, Point at) {
  const std::string number = std::to_string(state);
  const bool accepts = diagram.accepting[state];
  const Point radius = {width_radius(diagram, state), height_radius(diagram)};
  std::string svg = "<g" + attribute("class", accepts ? "state accepting" : "state") +
                    attribute("data-state", number) + '>' +
                    svg_ellipse("disc", at, radius);
  if (accepts) svg += svg_ellipse("ring", at, {radius.x - 3.5, radius.y - 3.5});
  if (!diagram.captions.empty()) {
    svg += svg_text("word", {at.x, at.y + 10}, diagram.captions[state]);
    at.y -= 11;
  }
  return svg + svg_text("number", {at.x, at.y + 5}, number) + "</g>\n";
}

inline std::string svg_start(Point state, double radius) {
  const Point from = {state.x - radius - 34, state.y};
  const Point to = {state.x - radius - head_length - 0.5, state.y};
  return "<g class=\"start\">" + svg_curve({from, from, from, to}) +
         svg_text("word", {from.x + 13, from.y - 8}, "start") + "</g>\n";
}

inline std::string svg_opening(const Diagram& diagram, Point size) {
  constexpr double margin = 16;
  const Point whole = {std::ceil(size.x + 2 * margin), std::ceil(size.y + 2 * margin)};
  const std::string extent = attribute("width", whole.x) + attribute("height", whole.y);
  const std::string pattern = diagram.pattern.show(0, diagram.pattern.offsets().back());
  return R"(<svg xmlns="http://www.w3.org/2000/svg" class="rx-machine" role="img")" +
         extent +
         attribute("viewBox",
                   coordinates({-margin, -margin}) + ',' + coordinates(whole)) +
         attribute("aria-label", "The machine for " + pattern) +
         ">\n<rect class=\"paper\"" + attribute("x", -margin) + attribute("y", -margin) +
         extent + " rx=\"8\"/>\n";
}

/// `style` is picture.css, or empty where the page has that already.
inline std::string to_svg(const Diagram& diagram, const Layout& layout,
                          const std::vector<bool>& taken, std::string_view style) {
  std::string svg = svg_opening(diagram, layout.size);
  if (!style.empty()) svg.append("<style>\n").append(style).append("</style>\n");
  svg += svg_start(layout.nodes.at("0"), width_radius(diagram, 0));
  for (const auto& [index, curve] : layout.curves) {
    svg += svg_arrow(diagram.arrows[index], index, curve, taken[index]);
  }
  for (std::size_t state = 0; state < diagram.accepting.size(); ++state) {
    const Point at = layout.nodes.at(std::to_string(state));
    svg += svg_state(diagram, state, at);
  }
  return svg + "</svg>\n";
}

}  // namespace rx::drawing
