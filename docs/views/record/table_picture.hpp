// A DFA's table. A cell shows "?" until its own part appears and covers that.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "shapes.hpp"

namespace rx::views {

struct TablePicture {
  std::vector<std::string> rows;  ///< What each stands for.
  std::vector<std::string> columns;
  /// By row and column: the row that the cell leads to.
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> cells;
};

inline std::string row_part(std::size_t row) {
  return "row" + std::to_string(row);
}

inline std::string cell_part(std::size_t row, std::size_t column) {
  return row_part(row) + '-' + std::to_string(column);
}

inline std::string table_svg(const TablePicture& table) {
  constexpr double row_height = 27;
  constexpr double margin = 8;
  constexpr double number_width = 40;
  const auto width_of = [](const std::string& text) {
    return std::max(34.0, 12 + drawing::text_width(text, 7.9));
  };
  double subset_width = width_of("subset");
  for (const std::string& row : table.rows)
    subset_width = std::max(subset_width, width_of(row));
  // The left edge of the row's number, of its subset, and of each column.
  std::vector<double> edges = {margin, margin + number_width};
  edges.push_back(edges.back() + subset_width);
  for (const std::string& column : table.columns)
    edges.push_back(edges.back() + width_of(column));

  const auto top_of = [&](std::size_t line) {
    return margin + row_height * static_cast<double>(line);
  };
  const auto cell = [&](std::size_t line, std::size_t place, const std::string& text) {
    const Point at = {(edges[place] + edges[place + 1]) / 2,
                      top_of(line) + row_height / 2};
    return svg_box(at, {edges[place + 1] - edges[place] - 3, row_height - 3}) +
           svg_text("", {at.x, at.y + 4.5}, text);
  };
  std::string heading = cell(0, 0, "row") + cell(0, 1, "subset");
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    heading += cell(0, column + 2, table.columns[column]);
  }
  std::string svg = svg_group("cell heading", "heading", heading);
  for (std::size_t row = 0; row < table.rows.size(); ++row) {
    std::string unknown;
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
      unknown += cell(row + 1, column + 2, "?");
    }
    svg += svg_group("cell unknown", row_part(row), unknown);
    svg += svg_group(
        "cell", row_part(row),
        cell(row + 1, 0, std::to_string(row)) + cell(row + 1, 1, table.rows[row]));
  }
  for (const auto& [place, target] : table.cells) {
    svg += svg_group("cell", cell_part(place.first, place.second),
                     cell(place.first + 1, place.second + 2, std::to_string(target)));
  }
  return svg_picture("The DFA's table",
                     {edges.back() + margin, top_of(table.rows.size() + 1) + margin},
                     svg);
}

}  // namespace rx::views
