// A diagram and a run as plain text: one row an arrow, and one row a step.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include "draw/model/diagram.hpp"
#include "draw/run/steps.hpp"

namespace rx::drawing {

using Row = std::vector<std::string>;

/// Lines up `rows` under the first. A column with nothing under its heading is left out.
inline std::string align(const std::vector<Row>& rows) {
  std::vector<std::string> lines(rows.size());
  for (std::size_t column = 0; column < rows[0].size(); ++column) {
    std::size_t width = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
      width = std::max(width, columns(rows[i][column]));
    }
    if (width == 0) continue;
    width = std::max(width, columns(rows[0][column]));
    for (std::size_t i = 0; i < rows.size(); ++i) {
      lines[i].append(rows[i][column]).append(width - columns(rows[i][column]) + 2, ' ');
    }
  }
  for (std::string& line : lines) line.erase(line.find_last_not_of(' ') + 1);
  return join(lines, "\n") + "\n";
}

inline std::string machine_table(const Diagram& diagram) {
  std::vector<Row> rows = {{"state", "order", "on", "to", "notes"}};
  const Arrow* previous = nullptr;
  for (const Arrow& arrow : diagram.arrows) {
    std::string state = name_of(diagram, arrow.from, " = ");
    if (arrow.from == 0) state.insert(1, " start");
    if (previous != nullptr && previous->from == arrow.from) state.clear();
    Row notes;
    for (const Note& note : arrow.notes) notes.push_back(note.text);
    rows.push_back({state, arrow.rank, arrow.accepts() ? "" : arrow.symbol,
                    arrow.accepts() ? "accept" : std::to_string(arrow.way.to),
                    join(notes, ", ")});
    previous = &arrow;
  }
  return align(rows);
}

inline Row step_row(const Diagram& diagram, const Run& run, std::size_t index) {
  const Step& step = run.steps[index];
  Row hops;
  Row ended;
  Row active;
  for (const Try& each : step.tries) {
    const Arrow& arrow = diagram.arrows[each.arrow];
    if (each.outcome != Move::Kind::take || !arrow.consumes()) continue;
    hops.push_back(std::to_string(arrow.from) + "→" + std::to_string(arrow.way.to));
  }
  for (const Ending& each : step.ended) ended.push_back(std::to_string(each.state));
  for (const Thread& each : step.active) active.push_back(std::to_string(each.state));
  Row row = {std::to_string(index), "", "", join(hops, " "), join(ended, " "),
             join(active, " "),     ""};
  if (step.position) {
    const std::string character = run.text.at(*step.position);
    row[1] = std::to_string(*step.position);
    row[2] = character.empty() ? "end" : character;
  }
  if (step.match) {
    row[6] = std::to_string(step.match->begin) + ".." + std::to_string(step.match->end);
  } else if (index + 1 == run.steps.size()) {
    row[6] = "none";
  }
  return row;
}

inline std::string run_table(const Diagram& diagram, const Run& run) {
  std::vector<Row> rows = {
      {"step", "offset", "sees", "moves", "ended", "active", "match"}};
  for (std::size_t i = 0; i < run.steps.size(); ++i) {
    rows.push_back(step_row(diagram, run, i));
  }
  return align(rows);
}

}  // namespace rx::drawing
