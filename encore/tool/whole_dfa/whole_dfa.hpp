// A pattern's whole DFA as a diagram, and its run on a text. Tested with the shared
// command, by tool/tests/whole_dfa_test.cpp.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine.hpp"
#include "explorer.hpp"

namespace rx::drawing {

class WholeDfa {
 public:
  /// `options` must ask for reduction, and `nfa` is that machine. Throws `TooLarge`.
  WholeDfa(std::string_view pattern, const Options& options, Diagram nfa)
      : engine_(pattern, options),
        nfa_(std::move(nfa)),
        explorer_(engine_.machine),
        diagram_{Characters(pattern)} {
    while (diagram_.accepting.size() < explorer_.subsets().size()) add_next_state();
  }

  const Diagram& diagram() const { return diagram_; }

  /// Follows the arrows over `text`, until there is none to follow.
  void run(std::string_view text, const Listener& listener) const {
    const std::map<std::size_t, std::size_t> begins = begins_by_end(text);
    std::size_t state = 0;
    for (std::size_t position = 0; state != outside;) {
      listener({Move::Kind::advance, position});
      listener({position == 0 ? Move::Kind::start : Move::Kind::resume, position});
      const Decoded next = decode(text, position);
      const Column column = explorer_.alphabet().column_of(next.value);
      const std::size_t first = diagram_.first_arrow[state];
      std::size_t target = outside;
      for (std::size_t i = first; i < columns_.size() && from(i) == state; ++i) {
        const Arrow& arrow = diagram_.arrows[i];
        Move move{Move::Kind::take, position, state, i - first};
        if (!columns_[i][column]) {
          if (arrow.accepts()) continue;
          move.kind = Move::Kind::refuse;
        } else if (arrow.accepts()) {
          move.begin = begins.at(position);
        } else {
          target = arrow.way.to;
        }
        listener(move);
      }
      state = target;
      position += next.size;
    }
  }

 private:
  using Columns = std::vector<bool>;

  std::size_t from(std::size_t arrow) const { return diagram_.arrows[arrow].from; }

  // A DFA knows only where a match ends, so we ask the runner where each one begins.
  std::map<std::size_t, std::size_t> begins_by_end(std::string_view text) const {
    std::map<std::size_t, std::size_t> begins;
    const auto note = [&](const Event& event) {
      if (event.kind == Event::Kind::Accepted) begins[event.position] = event.begin;
    };
    Runner(engine_.machine, {.text = text}, note).run();
    return begins;
  }

  // Columns that lead to the same state share an arrow. None leads to the dead state,
  // unless a state would otherwise have no way out to show.
  void add_next_state() {
    const std::size_t state = diagram_.accepting.size();
    const std::size_t width = explorer_.alphabet().size();
    std::map<std::size_t, Columns> ways;
    Columns accepts(width);
    for (Column column = 0; column < width; ++column) {
      const DfaCell cell = explorer_.cell(state, column);
      accepts[column] = cell.accepts;
      if (column == 0 || cell.next.is_dead()) continue;
      ways.try_emplace(explorer_.number_of(cell.next), width).first->second[column] =
          true;
    }
    const bool may_accept = accepts != Columns(width);
    if (ways.empty() && !may_accept) {
      Columns& all = ways[explorer_.number_of({.searching = false})];
      all.assign(width, true);
      all[0] = false;
    }
    diagram_.number.push_back(state);
    diagram_.first_arrow.push_back(diagram_.arrows.size());
    diagram_.accepting.push_back(may_accept);
    diagram_.captions.push_back(caption(explorer_.subsets()[state]));
    for (const auto& [target, columns] : ways) {
      add_arrow({{Way::Kind::consume, target}, state, "", label(columns), {}}, columns);
    }
    if (!may_accept) return;
    add_arrow({{Way::Kind::accept, state}, state, "", "accept", notes(accepts)}, accepts);
  }

  void add_arrow(const Arrow& arrow, const Columns& columns) {
    if (!arrow.accepts() && ++transition_count_ > max_transitions) {
      explorer_.refuse_size(max_transitions, "transitions");
    }
    diagram_.arrows.push_back(arrow);
    columns_.push_back(columns);
  }

  // Empty if `columns` has only the end of the text.
  std::string label(const Columns& columns) const {
    std::vector<Range> all;
    for (Column column = 1; column < columns.size(); ++column) {
      const std::vector<Range>& ranges = explorer_.ranges(column);
      if (columns[column]) all.insert(all.end(), ranges.begin(), ranges.end());
    }
    return all.empty() ? "" : set_label(CharSet(all), engine_.machine, nfa_.pattern);
  }

  // With an anchor, accepting may depend on what comes next.
  std::vector<Note> notes(const Columns& accepts) const {
    if (accepts == Columns(accepts.size(), true)) return {};
    std::vector<Note> notes;
    if (accepts[0]) notes.push_back({true, "at the end"});
    const std::string next = label(accepts);
    if (!next.empty())
      notes.push_back({true, (accepts[0] ? "or before " : "before ") + next});
    return notes;
  }

  std::string caption(const Subset& subset) const {
    std::string caption = states_label(subset.states, nfa_);
    if (subset.searching) caption += " + new";
    if (subset.before == CharKind::Word) caption += ", after \\w";
    if (subset.before == CharKind::Newline) caption += ", after \\n";
    if (subset.before == CharKind::Edge || subset.at_resume) caption += ", first";
    return caption;
  }

  Engine engine_;
  Diagram nfa_;
  DfaExplorer explorer_;
  Diagram diagram_;
  std::vector<Columns> columns_;  // by arrow: those on which it is taken
  std::size_t transition_count_ = 0;
};

}  // namespace rx::drawing
