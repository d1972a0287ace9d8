// A machine as every format shows it: states numbered from 0, the start, in reading
// order, and arrows with their labels.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "draw/model/characters.hpp"
#include "draw/model/limits.hpp"
#include "draw/model/numbering.hpp"
#include "stage/description.hpp"

namespace rx::drawing {

/// A line of an arrow's label, other than its symbol.
struct Note {
  bool is_anchor = false;
  std::string text;
};

struct Arrow {
  Way way;
  std::size_t from = 0;
  /// "1st", "2nd" and so on. The only way out of a state has no rank.
  std::string rank;
  /// The pattern's own text, "ε" or "accept".
  std::string symbol;
  /// What is tested and recorded before the symbol is consumed.
  std::vector<Note> notes;

  bool consumes() const { return way.kind == Way::Kind::consume; }
  bool is_epsilon() const { return way.kind == Way::Kind::epsilon; }
  bool accepts() const { return way.kind == Way::Kind::accept; }

  /// A double circle says all there is to say about accepting with no rank and no notes.
  bool is_drawn() const { return !accepts() || !rank.empty() || !notes.empty(); }
};

struct Diagram {
  Characters pattern;
  bool has_threads = false;
  std::vector<std::string> groups = {};
  /// For each state, whether it accepts.
  std::vector<bool> accepting = {};
  /// For each state, what it stands for. Empty if the states have only their numbers.
  std::vector<std::string> captions = {};
  /// For each group, and then each state, whether a thread there is inside the group.
  std::vector<std::vector<bool>> inside = {};
  /// By state, then by preference.
  std::vector<Arrow> arrows = {};
  /// For each of the engine's states, its number here and the index of its first arrow.
  std::vector<std::size_t> number = {};
  std::vector<std::size_t> first_arrow = {};
};

/// A state's number, and its caption after `glue`.
inline std::string name_of(const Diagram& diagram, std::size_t state, const char* glue) {
  if (diagram.captions.empty()) return std::to_string(state);
  return std::to_string(state) + glue + diagram.captions[state];
}

inline std::string ordinal(std::size_t n) {
  const std::size_t last = n % 100 / 10 == 1 ? 0 : n % 10;
  return std::to_string(n) + (last == 1   ? "st"
                              : last == 2 ? "nd"
                              : last == 3 ? "rd"
                                          : "th");
}

inline std::string symbol_of(const Way& way, const Characters& pattern) {
  if (way.kind == Way::Kind::accept) return "accept";
  if (way.kind == Way::Kind::epsilon) return "ε";
  const std::string written = pattern.show(way.begin, way.end);
  return written == "ε" ? "'ε'" : written;  // The Greek letter itself is consumed.
}

inline std::vector<Note> notes_of(const Way& way,
                                  const std::vector<std::string>& groups) {
  constexpr std::size_t most = 8;
  std::vector<Note> notes;
  notes.reserve(way.anchors.size() + way.marks.size());
  for (const Condition& anchor : way.anchors) {
    notes.push_back({true, "if " + anchor.spelling});
  }
  for (const std::size_t slot : way.marks) {
    notes.push_back({false, (slot % 2 == 0 ? "open " : "close ") + groups[slot / 2 - 1]});
  }
  if (notes.size() > most) {
    notes[most - 1] = {false, "and " + std::to_string(notes.size() - most + 1) + " more"};
    notes.resize(most);
  }
  return notes;
}

/// The whole label, with `glue` after each note.
inline std::string label_of(const Arrow& arrow, std::string_view glue) {
  std::string label;
  for (const Note& note : arrow.notes) label.append(note.text).append(glue);
  return label + (arrow.rank.empty() ? "" : arrow.rank + " ") + arrow.symbol;
}

inline void add_state(Diagram& diagram, std::size_t state, const std::vector<Way>& ways) {
  const std::size_t from = diagram.number[state];
  diagram.first_arrow[state] = diagram.arrows.size();
  for (std::size_t i = 0; i < ways.size(); ++i) {
    Arrow arrow{ways[i], from, ways.size() > 1 ? ordinal(i + 1) : "",
                symbol_of(ways[i], diagram.pattern), notes_of(ways[i], diagram.groups)};
    arrow.way.to = arrow.accepts() ? from : diagram.number[arrow.way.to];
    if (arrow.accepts()) diagram.accepting[from] = true;
    diagram.arrows.push_back(arrow);
  }
}

/// Each state but the start has an arrow from an earlier one, so one pass is enough.
inline std::vector<bool> states_inside(const Diagram& diagram, std::size_t group) {
  std::vector<bool> inside(diagram.accepting.size());
  for (const Arrow& arrow : diagram.arrows) {
    if (arrow.way.to <= arrow.from) continue;
    bool is_open = inside[arrow.from];
    for (const std::size_t slot : arrow.way.marks) {
      if (slot / 2 == group) is_open = slot % 2 == 0;
    }
    inside[arrow.way.to] = is_open;
  }
  return inside;
}

inline void check_size(std::string_view pattern, const Description& machine) {
  if (machine.state_count > max_states) refuse("machine", max_states, "states");
  if (machine.transition_count > max_transitions) {
    refuse("machine", max_transitions, "transitions");
  }
  if (has_more_characters(pattern, max_pattern_characters)) {
    refuse("pattern", max_pattern_characters, "characters");
  }
}

/// Throws `TooLarge`.
inline Diagram make_diagram(std::string_view pattern, const Description& machine) {
  check_size(pattern, machine);
  WaysByState ways(machine.state_count);
  for (std::size_t i = 0; i < ways.size(); ++i) ways[i] = machine.ways_from(i);
  const std::vector<std::size_t> order = reading_order(ways, machine.start);

  Diagram diagram{Characters(pattern), machine.has_threads, machine.groups};
  diagram.accepting.resize(order.size());
  diagram.number.resize(order.size());
  diagram.first_arrow.resize(order.size());
  for (std::size_t i = 0; i < order.size(); ++i) diagram.number[order[i]] = i;
  for (const std::size_t state : order) add_state(diagram, state, ways[state]);
  for (std::size_t group = 1; group <= diagram.groups.size(); ++group) {
    diagram.inside.push_back(states_inside(diagram, group));
  }
  return diagram;
}

}  // namespace rx::drawing
