// A table whose cells change from step to step. Each content that a cell ever has is a
// part of the picture, which is seen only in its own steps.
#pragma once

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "scene.hpp"
#include "shapes.hpp"

namespace rx::views {

struct Cell {
  std::size_t line;
  std::size_t column;
  std::string text;
  /// A class of page/looks.css.
  std::string look = {};
  /// The columns that it covers. If its text does not fit in them, it shows `brief`.
  std::size_t span = 1;
  std::string brief = {};

  bool operator==(const Cell&) const = default;
};

class TablePicture {
 public:
  /// The picture of one panel. No column is narrower than `least_width` pixels.
  TablePicture(Scene& scene, std::size_t panel, double least_width)
      : scene_(scene), panel_(panel), least_width_(least_width) {}

  /// Adds a cell to `part`, which is always seen unless the scene gives it a life.
  void draw(const Cell& cell, const std::string& part = "fixed") {
    cells_.emplace_back(cell, part);
  }

  /// Names the lines from `line` on, in the first column.
  void name_lines(std::size_t line, const std::vector<std::string>& names) {
    for (const std::string& name : names) draw({line++, 0, name, "heading"});
  }

  /// From the next step on, `cell` replaces what was put in its place. Returns its part.
  std::string put(const Cell& cell) {
    const auto old = shown_.find({cell.line, cell.column});
    if (old == shown_.end() || cells_[old->second].first != cell) {
      erase(cell.line, cell.column);
      shown_[{cell.line, cell.column}] = cells_.size();
      draw(cell, 'c' + std::to_string(cells_.size()));
      scene_.introduce(panel_, cells_.back().second);
    }
    return part(cell.line, cell.column);
  }

  /// From the next step on, what was put there is gone.
  void erase(std::size_t line, std::size_t column) {
    if (!shown_.contains({line, column})) return;
    scene_.panels[panel_].lives[part(line, column)].until = scene_.steps.size();
    shown_.erase({line, column});
  }

  /// The part that was last put there.
  std::string part(std::size_t line, std::size_t column) const {
    return cells_[shown_.at({line, column})].second;
  }

  /// Gives the panel its picture. The first `heading_lines` and the first column are
  /// layers of their own, which page/tables.js keeps in sight.
  void paint(std::size_t heading_lines = 1) const {
    const std::vector<double> edges = left_edges();
    std::size_t line_count = 0;
    Cells body;
    Cells side;
    Cells top;
    Cells corner;
    for (const auto& [cell, part] : cells_) {
      line_count = std::max(line_count, cell.line + 1);
      Cells& heading = cell.column == 0 ? corner : top;
      Cells& other = cell.column == 0 ? side : body;
      (cell.line < heading_lines ? heading : other).emplace_back(cell, part);
    }
    const Point size = {edges.back() + margin, top_of(line_count) + margin};
    const Point inner = {edges.at(1), top_of(heading_lines)};
    const std::string svg = cells_svg(body, edges) +
                            layer("side", {inner.x, size.y}, cells_svg(side, edges)) +
                            layer("top", {size.x, inner.y}, cells_svg(top, edges)) +
                            layer("corner", inner, cells_svg(corner, edges));
    Panel& panel = scene_.panels[panel_];
    panel.svg = svg_picture(panel.title, size, svg);
  }

 private:
  using Cells = std::vector<std::pair<Cell, std::string>>;  // each with its part

  // In pixels.
  static constexpr double line_height = 27;
  static constexpr double margin = 8;
  static constexpr double gap = 3;
  static constexpr double letter_width = 7.9;

  static double top_of(std::size_t line) {
    return margin + line_height * static_cast<double>(line);
  }

  static double width_of(const Cell& cell) {
    const double padding = cell.look == "ruler" ? 4 : 10;  // Its letters are smaller.
    return drawing::text_width(cell.text, letter_width) + padding;
  }

  // Of each column, and then the right edge of the last.
  std::vector<double> left_edges() const {
    std::vector<double> widths;
    for (const auto& [cell, part] : cells_) {
      widths.resize(std::max(widths.size(), cell.column + cell.span), least_width_);
      if (!cell.brief.empty()) continue;
      widths[cell.column] = std::max(widths[cell.column], width_of(cell));
    }
    std::vector<double> edges = {margin};
    for (const double width : widths) edges.push_back(edges.back() + width);
    return edges;
  }

  static std::string cell_svg(const Cell& cell, const std::vector<double>& edges) {
    const double width = edges[cell.column + cell.span] - edges[cell.column];
    const Point at = {edges[cell.column] + width / 2,
                      top_of(cell.line) + line_height / 2};
    const bool fits = cell.brief.empty() || width_of(cell) <= width;
    return svg_box(at, {width - gap, line_height - gap}) +
           svg_text("", {at.x, at.y + 4.5}, fits ? cell.text : cell.brief);
  }

  // A later cell covers an earlier one.
  static std::string cells_svg(const Cells& cells, const std::vector<double>& edges) {
    std::string svg;
    std::string group;
    for (std::size_t index = 0; index < cells.size(); ++index) {
      const auto& [cell, part] = cells[index];
      group += cell_svg(cell, edges);
      const bool goes_on = index + 1 < cells.size() && cells[index + 1].second == part &&
                           cells[index + 1].first.look == cell.look;
      if (!goes_on) svg += svg_group("cell " + cell.look, part, std::exchange(group, ""));
    }
    return svg;
  }

  // Its paper hides the cells that pass under it.
  static std::string layer(const std::string& name, Point size, const std::string& svg) {
    return "<g" + attribute("class", name) + "><rect" + attribute("class", "paper") +
           attribute("width", size.x) + attribute("height", size.y) + "/>\n" + svg +
           "</g>\n";
  }

  Scene& scene_;
  std::size_t panel_;
  double least_width_;
  Cells cells_;
  // By line and column: the one of `cells_` that was last put there.
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> shown_;
};

}  // namespace rx::views
