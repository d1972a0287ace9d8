// Asks Graphviz where everything goes. It is given blank boxes in place of labels, so the
// answer does not depend on which fonts are installed, and no user's text reaches it.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <locale>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "draw/formats/graphs.hpp"
#include "draw/model/diagram.hpp"
#include "draw/picture/metrics.hpp"

namespace rx::drawing {

/// In pixels, from the top left.
struct Point {
  double x = 0;
  double y = 0;
};

struct Curve {
  /// A first point, then three for each cubic segment. It stops short of the arrowhead.
  std::vector<Point> points;
  /// The middle of the label.
  Point label = {};
};

struct Layout {
  Point size;
  std::map<std::string, Point> nodes;
  /// For each arrow that is drawn.
  std::map<std::size_t, Curve> curves;
};

/// What Graphviz routes: a bundle of arrows, with their labels in a stack.
struct Edge {
  /// An arrow that leads back is given the other way round, to keep the states in order.
  std::string left;
  std::string right;
  Bundle arrows;
  Point label_size = {};
};

inline bool leads_back(const Arrow& arrow) {
  return arrow.way.to < arrow.from;
}

inline std::vector<Edge> edges_of(const Diagram& diagram) {
  std::vector<Edge> edges;
  for (const Bundle& bundle : bundles_of(diagram)) {
    const Arrow& first = diagram.arrows[bundle[0]];
    Edge edge{std::to_string(first.from), target_node(diagram, bundle[0]), bundle};
    if (leads_back(first)) std::swap(edge.left, edge.right);
    for (const std::size_t i : bundle) {
      edge.label_size.x = std::max(edge.label_size.x, label_width(diagram.arrows[i]) + 2);
      edge.label_size.y += label_height(diagram.arrows[i]);
    }
    edges.push_back(edge);
  }
  return edges;
}

inline std::string blank_label(Point size) {
  return R"(label=<<table border="0" cellpadding="0" cellspacing="0" fixedsize="true")"
         " width=\"" +
         std::to_string(std::lround(size.x)) + "\" height=\"" +
         std::to_string(std::lround(size.y)) + "\"><tr><td></td></tr></table>>";
}

inline std::string blank_state(const Diagram& diagram, std::size_t state) {
  if (diagram.captions.empty()) return std::to_string(state) + "\n";
  const auto inches = [](double radius) { return std::to_string(radius / 36); };
  return std::to_string(state) +
         " [shape=ellipse width=" + inches(width_radius(diagram, state)) +
         " height=" + inches(height_radius(diagram)) + "]\n";
}

inline std::string blank_edge(const Diagram& diagram, const Edge& edge) {
  const Arrow& arrow = diagram.arrows[edge.arrows[0]];
  const std::string ends = edge.left + " -> " + edge.right;
  const std::string label = blank_label(edge.label_size);
  if (arrow.accepts()) {
    // A short arrow down to its label.
    return edge.right + " [shape=plain fixedsize=false " + label + "]\n{rank=same " +
           ends + " [weight=50]}\n";
  }
  const char* pull = leads_back(arrow)  ? "dir=back weight=1"
                     : arrow.consumes() ? "weight=8"
                                        : "weight=4";
  return ends + " [" + pull + " " + label + "]\n";
}

/// How many columns of states the arrows span, in all. Graphviz's work grows with this.
inline std::size_t arrow_length(const Diagram& diagram) {
  std::vector<std::size_t> column(diagram.accepting.size());
  for (const Arrow& arrow : diagram.arrows) {
    if (arrow.way.to <= arrow.from) continue;
    column[arrow.way.to] = std::max(column[arrow.way.to], column[arrow.from] + 1);
  }
  std::size_t length = 0;
  for (const Arrow& arrow : diagram.arrows) {
    const auto [left, right] = std::minmax(column[arrow.from], column[arrow.way.to]);
    length += right - left;
  }
  return length;
}

/// The graph to run through `dot -Tplain`. Throws `TooLarge`.
inline std::string layout_question(const Diagram& diagram) {
  const std::size_t length = arrow_length(diagram);
  if (length > max_arrow_length) {
    refuse("machine", max_arrow_length, "states passed by its arrows; try --format text");
  }
  std::string dot =
      "digraph {\n"
      "rankdir=LR nodesep=0.3 ranksep=0.32\n"
      "node [shape=circle fixedsize=true width=0.5 label=\"\"]\n"
      "edge [arrowsize=0.8]\n"
      "start [shape=box width=0.15 height=0.2]\n";
  // Polishing a tangle would take minutes, and leave it a tangle.
  if (length > 600) dot += "nslimit=0.3 mclimit=0.1\n";
  for (std::size_t state = 0; state < diagram.accepting.size(); ++state) {
    dot += blank_state(diagram, state);
  }
  dot += "start -> 0 [weight=50]\n";
  for (const Edge& edge : edges_of(diagram)) dot += blank_edge(diagram, edge);
  return dot + "}\n";
}

/// Reads Graphviz's plain format, which measures in inches from the bottom left.
class LayoutReader {
 public:
  explicit LayoutReader(const Diagram& diagram) : diagram_(diagram) {
    for (const Edge& edge : edges_of(diagram))
      awaited_.insert({{edge.left, edge.right}, edge});
  }

  Layout read(const std::string& answer) {
    std::istringstream lines(answer);
    for (std::string line; std::getline(lines, line);) read_line(line);
    if (layout_.nodes.size() <= diagram_.accepting.size() || !awaited_.empty()) {
      throw std::runtime_error(
          "Graphviz left part of the machine out; try --format text");
    }
    return layout_;
  }

 private:
  static constexpr double pixels_per_inch = 72;

  void read_line(std::string line) {
    // A label is echoed between angle brackets, in a form that varies with the version.
    if (const std::size_t open = line.find('<'); open != std::string::npos) {
      line.replace(open, line.rfind('>') - open, "label");
    }
    std::istringstream words(line);
    words.imbue(std::locale::classic());
    std::string kind;
    std::string name;
    words >> kind >> name;
    if (kind == "graph") layout_.size = read_size(words);
    if (kind == "node") layout_.nodes[name] = read_point(words);
    if (kind == "edge") read_edge(name, words);
  }

  static Point read_size(std::istream& words) {
    Point inches;
    words >> inches.x >> inches.y;
    return {inches.x * pixels_per_inch, inches.y * pixels_per_inch};
  }

  Point read_point(std::istream& words) const {
    const Point from_bottom = read_size(words);
    return {from_bottom.x, layout_.size.y - from_bottom.y};
  }

  /// Edges between the same two nodes come back in the order in which they were given.
  void read_edge(const std::string& left, std::istream& words) {
    std::string right;
    std::size_t count = 0;
    words >> right >> count;
    const auto [edge, others] = awaited_.equal_range({left, right});
    if (edge == others || count < 4) return;
    Curve curve;
    while (count-- > 0 && words) curve.points.push_back(read_point(words));
    const Arrow& arrow = diagram_.arrows[edge->second.arrows[0]];
    if (leads_back(arrow)) std::reverse(curve.points.begin(), curve.points.end());
    std::string label;
    words >> label;
    curve.label = arrow.accepts() ? layout_.nodes[right] : read_point(words);
    stack_labels(edge->second, curve);
    awaited_.erase(edge);
  }

  void stack_labels(const Edge& edge, Curve curve) {
    double top = curve.label.y - edge.label_size.y / 2;
    for (const std::size_t index : edge.arrows) {
      const double height = label_height(diagram_.arrows[index]);
      curve.label.y = top + height / 2;
      layout_.curves[index] = curve;
      top += height;
    }
  }

  const Diagram& diagram_;
  std::multimap<std::pair<std::string, std::string>, Edge> awaited_;
  Layout layout_;
};

}  // namespace rx::drawing
