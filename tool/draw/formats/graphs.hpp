// A diagram in the graph languages DOT and Mermaid. Arrows that a run took are bold.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "draw/formats/escape.hpp"
#include "draw/model/diagram.hpp"

namespace rx::drawing {

/// Where an arrow points. One that accepts gets an invisible node of its own.
inline std::string target_node(const Diagram& diagram, std::size_t index) {
  const Arrow& arrow = diagram.arrows[index];
  return arrow.accepts() ? "exit" + std::to_string(index) : std::to_string(arrow.way.to);
}

/// Arrows that share one line: a single arrow, or all the loops of a state. Given several
/// loops, Mermaid draws only the last, and Graphviz runs them through each other's
/// labels.
using Bundle = std::vector<std::size_t>;

inline std::vector<Bundle> bundles_of(const Diagram& diagram) {
  std::vector<Bundle> bundles;
  std::map<std::size_t, std::size_t> loops;
  for (std::size_t i = 0; i < diagram.arrows.size(); ++i) {
    const Arrow& arrow = diagram.arrows[i];
    if (!arrow.is_drawn()) continue;
    std::size_t index = bundles.size();
    if (!arrow.accepts() && arrow.way.to == arrow.from) {
      index = loops.emplace(arrow.from, index).first->second;
    }
    if (index == bundles.size()) bundles.emplace_back();
    bundles[index].push_back(i);
  }
  return bundles;
}

inline std::string dot_arrow(const Diagram& diagram, std::size_t index, bool is_taken) {
  const Arrow& arrow = diagram.arrows[index];
  const std::string target = target_node(diagram, index);
  std::string dot;
  if (arrow.accepts()) dot += "  " + target + " [shape=none, label=\"\", width=0];\n";
  dot += "  " + std::to_string(arrow.from) + " -> " + target;
  dot += " [label=" + quote_dot(label_of(arrow, "\n"));
  if (arrow.is_epsilon()) dot += ", style=dashed";
  if (is_taken) dot += ", penwidth=2.5";
  return dot + "];\n";
}

inline std::string to_dot(const Diagram& diagram, const std::vector<bool>& taken) {
  std::string dot =
      "digraph machine {\n"
      "  rankdir=LR;\n"
      "  node [shape=circle, fontname=\"Helvetica\"];\n"
      "  edge [fontname=\"monospace\"];\n"
      "  start [shape=plaintext, width=0];\n";
  for (std::size_t state = 0; state < diagram.accepting.size(); ++state) {
    dot += "  " + std::to_string(state);
    dot += diagram.accepting[state] ? " [shape=doublecircle];\n" : ";\n";
    if (diagram.captions.empty()) continue;
    dot += "  " + std::to_string(state) + " [shape=ellipse, label=";
    dot += quote_dot(name_of(diagram, state, "\n"));
    dot += diagram.accepting[state] ? ", peripheries=2];\n" : "];\n";
  }
  dot += "  start -> 0;\n";
  for (std::size_t i = 0; i < diagram.arrows.size(); ++i) {
    if (diagram.arrows[i].is_drawn()) dot += dot_arrow(diagram, i, taken[i]);
  }
  return dot + "}\n";
}

inline std::string mermaid_link(const Diagram& diagram, const Bundle& bundle) {
  const Arrow& arrow = diagram.arrows[bundle[0]];
  const std::string target = target_node(diagram, bundle[0]);
  std::vector<std::string> labels;
  for (const std::size_t i : bundle) labels.push_back(label_of(diagram.arrows[i], "\n"));
  return "  s" + std::to_string(arrow.from) + (arrow.is_epsilon() ? " -.->|" : " -->|") +
         quote_mermaid(join(labels, "\n")) + "| " +
         (arrow.accepts() ? target + "[\" \"]:::bare" : 's' + target) + "\n";
}

inline std::string to_mermaid(const Diagram& diagram, const std::vector<bool>& taken) {
  std::string mermaid = "flowchart LR\n  classDef bare fill:none,stroke:none\n";
  for (std::size_t state = 0; state < diagram.accepting.size(); ++state) {
    std::string name = name_of(diagram, state, "\n");
    if (!diagram.captions.empty()) name = quote_mermaid(name);
    mermaid += "  s" + std::to_string(state);
    mermaid += diagram.accepting[state] ? "(((" + name + ")))\n" : "((" + name + "))\n";
  }
  mermaid += "  start:::bare --> s0\n";
  std::vector<std::string> bold;
  std::size_t links = 1;
  for (const Bundle& bundle : bundles_of(diagram)) {
    mermaid += mermaid_link(diagram, bundle);
    if (std::any_of(bundle.begin(), bundle.end(),
                    [&](std::size_t i) { return taken[i]; })) {
      bold.push_back(std::to_string(links));
    }
    ++links;
  }
  if (!bold.empty()) mermaid += "  linkStyle " + join(bold, ",") + " stroke-width:3px\n";
  return mermaid;
}

}  // namespace rx::drawing
