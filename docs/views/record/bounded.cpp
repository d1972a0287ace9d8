// The bounded backtracker's view. It does what Backtracker::run does, with the engine's
// own claims, choices and slots, but one character at a time.
#include "encore.hpp"

namespace rx::views {
namespace {

class BoundedRecorder {
 public:
  explicit BoundedRecorder(const Example& example) : example_(example) {}

  Scene record() {
    prepare();
    scene_.panels = {{"A cell for each state and position"},
                     {.title = "The reduced machine", .machine = diagram_}};
    scene_.legend = {
        "A dot is a cell on the current path. A cross is a cell of a path that failed.",
        "A path that comes to a cell which is already claimed stops there, in red.",
        "A yellow cell has a transition that was put off. The stack of those has its top "
        "on the right. “1→2 at 5” goes from state 1 to state 2, at position 5.",
        "Where there is a choice, a transition is left out if its target cannot consume "
        "the next character. In the last column, a path only has to accept, so it claims "
        "no cell."};
    if (!diagram_.groups.empty()) {
      scene_.legend.emplace_back(
          "The slots are those of the current path. A dash is a slot that is unmarked.");
    }
    draw_grid();
    path_ = {{machine().start, span_.begin}};
    tell(
        fill("A DFA has found the match, at %. The backtracker looks for the preferred "
             "path across it, from state 0.",
             {span_text(span_)}));
    bool found = follow();
    while (!found && !backtracker_.pending_.empty()) found = go_back() && follow();
    scene_.add_last({verdict(), frames()});
    table_.paint(2);  // The positions and the text head the columns.
    return std::move(scene_);
  }

 private:
  static constexpr std::size_t most_cells = 2'000;

  struct Place {
    StateId state;
    std::size_t position;
  };

  const Machine& machine() const { return engine_.machine; }

  void prepare() {
    if (!choices_.are_usable())
      decline("this machine is too large for the backtracker, so the runner is used");
    const std::optional<Span> match = engine_.run({.text = example_.text});
    if (!match) {
      decline(
          "there is no match, so the backtracker has nothing to do: it finds the "
          "groups of a match that a DFA has found");
    }
    span_ = *match;
    const std::size_t length = column_at(span_.end) - 1;
    if (length > longest_text) drawing::refuse("match", longest_text, "characters");
    if (length * machine().states.size() > most_cells)
      drawing::refuse("grid", most_cells, "cells; try a shorter text");
    const std::size_t bits = (span_.end - span_.begin) * machine().states.size();
    backtracker_.visited_.assign(bits / 64 + 1, 0);
    backtracker_.slots_.edit(slots_);
  }

  // The first two lines are the positions and the text. Column 0 names the lines.
  std::size_t line_of(StateId state) const { return diagram_.number[state] + 2; }

  std::size_t column_at(std::size_t position) const {
    return scene_.text.index_at(position) - scene_.text.index_at(span_.begin) + 1;
  }

  void draw_grid() {
    table_.name_lines(0, {"position", "text"});
    for (StateId state = 0; state < machine().states.size(); ++state) {
      table_.name_lines(line_of(state), {"state " + name_of(state)});
    }
    for (const std::size_t position : scene_.text.offsets()) {
      if (position < span_.begin || position > span_.end) continue;
      const std::size_t column = column_at(position);
      table_.draw({0, column, figure(position), "ruler"});
      table_.draw({1, column, position < span_.end ? scene_.text.at(position) : "end",
                   position < span_.end ? "heading" : "ruler"});
      for (StateId state = 0; state < machine().states.size(); ++state) {
        table_.draw({line_of(state), column, "", "unknown"});
      }
    }
  }

  // Takes the preferred transition at each choice. Returns whether that path accepts.
  bool follow() {
    while (path_.back().position < span_.end) {
      if (!claim() || !advance()) return false;
    }
    const Place here = path_.back();
    const Transition* last = way_out(machine().states[here.state], search_, span_.end);
    const std::string words =
        fill("The path is at the end of the match, in state %, ", {name_of(here.state)});
    if (last && backtracker_.take(*last, search_, span_.end)) {
      mark(here, "✓", "good");
      tell(words + "which accepts." + marks_of(*last, span_.end), "accepted", last);
      return true;
    }
    mark(here, "✕", "quiet");
    tell(words + "which does not accept here. So the path fails.", "dropped");
    return false;
  }

  bool claim() {
    const Place here = path_.back();
    if (backtracker_.claim(here.state, here.position - span_.begin)) {
      ++claims_;
      mark(here, "●", "lit");
      return true;
    }
    ++stops_;
    tell(fill("The cell of state % at % is already claimed. An earlier path went on "
              "from there and failed, so this path stops.",
              {name_of(here.state), figure(here.position)}),
         "dropped");
    return false;
  }

  bool advance() {
    const auto [state, position] = path_.back();
    const std::string_view text = example_.text.substr(0, span_.end);
    const Decoded next = decode(text, position);
    const std::size_t after = position + next.size;
    std::vector<std::size_t> others;
    const std::size_t change_count = backtracker_.slots_.change_count();
    const auto put_off = [&, at = position](const Transition* other) {
      backtracker_.pending_.push_back({other, at, change_count});
      others.push_back(diagram_.number[other->target]);
    };
    const Transition* best = choices_.pick(state, next.value, text, after, put_off);
    const std::string character = character_at(scene_.text, position);
    std::string words = fill("The path claims the cell of state % at %. ",
                             {name_of(state), figure(position)});
    std::string rest;
    if (!others.empty()) {
      rest = fill(others.size() == 1 ? " It puts off the transition to %."
                                     : " It puts off the transitions to %.",
                  {states_named(others)});
    }
    if (!best) {
      words += fill(choices_.of(state, next.value).best
                        ? "After %, it could not consume the next character, so it fails."
                        : "No transition consumes %, so it fails.",
                    {character});
      tell(words, "dropped");
      return false;
    }
    if (choices_.of(state, next.value).several.size() > others.size() + 1)
      rest += " It leaves out what would fail at the next character.";
    return take(*best, words, rest);
  }

  bool go_back() {
    const auto [transition, position, change_count] = backtracker_.pending_.back();
    backtracker_.pending_.pop_back();
    const bool undoes = backtracker_.slots_.change_count() > change_count;
    backtracker_.slots_.rewind(change_count);
    for (; path_.back().position > position; path_.pop_back()) {
      mark(path_.back(), "✕", "quiet");
    }
    return take(*transition,
                fill("We go back to the transition that was put off in state % at %%. ",
                     {name_of(path_.back().state), figure(position),
                      undoes ? ", and undo the later marks" : ""}),
                "");
  }

  // The step's sentence is `before`, then what came of the transition, then `after`.
  bool take(const Transition& transition, const std::string& before,
            const std::string& after) {
    const std::size_t position = path_.back().position;
    const std::string target = name_of(transition.target);
    if (!backtracker_.take(transition, search_, position)) {
      tell(before +
               fill("An anchor on the way to state % does not hold, so the path "
                    "fails.",
                    {target}) +
               after,
           "dropped", &transition);
      return false;
    }
    tell(before +
             fill("It consumes %, and goes to state %.",
                  {character_at(scene_.text, position), target}) +
             marks_of(transition, position) + after,
         "active", &transition);
    const std::size_t size = decode(example_.text, position).size;
    path_.push_back({transition.target, position + size});
    return true;
  }

  void mark(Place place, const char* sign, const char* look) {
    table_.put({line_of(place.state), column_at(place.position), sign, look});
  }

  std::string part_of(Place place) const {
    return table_.part(line_of(place.state), column_at(place.position));
  }

  std::string name_of(StateId state) const { return figure(diagram_.number[state]); }

  std::string slot_name(std::size_t slot) const {
    return (slot % 2 == 0 ? "open " : "close ") + diagram_.groups[slot / 2 - 1];
  }

  std::string marks_of(const Transition& transition, std::size_t position) const {
    std::vector<std::string> names;
    for (const Slot slot : transition.marks) {
      if (slot >= 2) names.push_back(fill("“%”", {slot_name(slot)}));
    }
    if (names.empty()) return "";
    return fill(" It notes % for %.", {figure(position), listed(names)});
  }

  // The path has one place for each position, so a position says which place is meant.
  Place place_at(std::size_t position) const { return path_[column_at(position) - 1]; }

  std::vector<Frame> frames(const std::vector<Slot>& marked = {}) const {
    Frame grid{.lists = {{"Put off"}}};
    std::size_t last = nowhere;
    for (const auto& [transition, position, change_count] : backtracker_.pending_) {
      const Place place = place_at(position);
      if (std::exchange(last, position) != position)
        grid.looks["waiting"].push_back(part_of(place));
      grid.lists[0].chips.push_back(
          {fill("%→% at %",
                {name_of(place.state), name_of(transition->target), figure(position)}),
           "waiting"});
    }
    if (slots_.size() > 2) grid.lists.push_back({"Slots"});
    for (std::size_t slot = 2; slot < slots_.size(); ++slot) {
      const bool is_new = std::count(marked.begin(), marked.end(), slot) > 0;
      const std::string value = slots_[slot] == unmarked ? "-" : figure(slots_[slot]);
      grid.lists[1].chips.push_back(
          {fill("%: %", {slot_name(slot), value}), is_new ? "good" : ""});
    }
    return {grid, {}};
  }

  // `look` is that of the path's last state, which it has tried to leave by `way`.
  void tell(const std::string& sentence, const std::string& look = "",
            const Transition* way = nullptr) {
    if (scene_.is_full()) return scene_.add({});
    const Place here = path_.back();
    const bool failed = look == "dropped";
    Step step{sentence, way && !failed ? frames(way->marks) : frames()};
    step.frames[1].looks[look.empty() ? "active" : look] = {
        state_part(diagram_.number[here.state])};
    if (!look.empty()) step.frames[0].looks[failed ? look : "taken"] = {part_of(here)};
    if (way) {
      const auto rank =
          static_cast<std::size_t>(way - machine().states[here.state].transitions.data());
      step.frames[1].looks[failed ? "failed" : "taken"] = {
          arrow_part(diagram_.first_arrow[here.state] + rank)};
      if (!way->accepts()) step.source = way->source;
    }
    scene_.add(step);
  }

  std::string verdict() const {
    std::vector<std::string> groups;
    for (std::size_t slot = 2; slot < slots_.size(); slot += 2) {
      const Span span{slots_[slot], slots_[slot + 1]};
      const bool is_set = span.begin != unmarked && span.end != unmarked;
      groups.push_back(
          fill("group % is %", {diagram_.groups[slot / 2 - 1],
                                is_set ? quoted(scene_.text, span) : "not set"}));
    }
    return fill(
        "This is the preferred path across %. % The search claimed %, and % stopped at a "
        "claimed cell.",
        {span_text(span_),
         groups.empty() ? "The pattern has no groups." : sentence_of(listed(groups)),
         counted(claims_, "cell"), stops_ == 0 ? "no path" : counted(stops_, "path")});
  }

  // The order matters: a member may be made from those above it.
  const Example& example_;
  Scene scene_ = scene_for(example_.pattern, example_.text);
  Diagram diagram_ = diagram_of(example_.pattern, reduced_options(example_));
  Engine engine_{example_.pattern, options_of(reduced_options(example_))};
  Choices choices_{machine()};
  Backtracker backtracker_{machine(), choices_, 0};
  std::vector<std::size_t> slots_ =
      std::vector<std::size_t>(2 * (machine().group_count + 1), unmarked);
  Search search_{.text = example_.text, .slots = slots_};
  TablePicture table_{scene_, 0, 34};
  Span span_;
  std::vector<Place> path_;
  std::size_t claims_ = 0;
  std::size_t stops_ = 0;
};

}  // namespace

Scene record_bounded(const Example& example) {
  return BoundedRecorder(example).record();
}

}  // namespace rx::views
