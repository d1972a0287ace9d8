// The lazy DFA's view. It takes the engine's Dfa over a text, one character at a time.
#include "dfa_versions.hpp"
#include "engine.hpp"
#include "machines.hpp"
#include "table_picture.hpp"
#include "whole_dfa/labels.hpp"
#include "words.hpp"

namespace rx::views {
namespace {

class DfaRecorder {
 public:
  explicit DfaRecorder(const Example& example) : example_(example) {}

  Scene record() {
    scene_.panels = {
        {.title = "The reduced machine", .machine = diagram_, .has_text = true},
        {"The DFA's table"}};
    explain();
    state_ = first_state(dfa_);
    note_state();
    scene_.add(
        step(fill("The search begins in D0, which stands for %. No cell is known yet.",
                  {subset()})));
    std::size_t position = 0;
    while (!facts_.is_last && position < example_.text.size()) position += read(position);
    if (!facts_.is_last && finds_ends) read(position);
    scene_.add_last(step(sentence_of(verdict())));
    paint_table();
    return std::move(scene_);
  }

 private:
  static constexpr std::size_t most_states = 200;
  static constexpr std::size_t most_columns = 60;

  // The letter tells a state of the DFA from a state of the machine.
  static std::string name_of(std::size_t state) { return 'D' + std::to_string(state); }

  static std::string cell_part(std::size_t state, std::size_t column) {
    return name_of(state) + '-' + std::to_string(column);
  }

  void explain() {
    scene_.legend = {
        "D0, D1 and so on are the DFA's states. The filled one stands for the subset "
        "that is filled in the machine.",
        "A green cell has just been worked out. An outlined one was known, and is used "
        "again.",
        "No search has needed a cell with a question mark.",
        "Only the columns that this text needs are shown."};
    if (!finds_ends) return;
    scene_.legend.emplace_back(
        "A subset that is “searching” starts a new thread at each position, in the "
        "outlined state. “matched” says that a match ended before the last character.");
    if (!finds_beginnings) return;
    scene_.legend.emplace_back(
        "If some threads began after the DFA was last idle, “eldest” counts the others. "
        "“mixed” says that the match came from a later thread. Any other word says what "
        "an anchor would see behind it.");
  }

  // Returns the size of the character.
  std::size_t read(std::size_t position) {
    const Decoded next = decode(example_.text, position);
    const std::size_t from = state_;
    const bool was_known = is_known(dfa_, from, next.value);
    state_ = dfa_.next(static_cast<SubsetId>(from), next.value);
    const bool is_new = note_state();
    const std::size_t column = shown_column(next.value);
    const bool was_shown = cells_.contains({from, column});
    if (!was_shown) scene_.introduce(1, cell_part(from, column));
    cells_[{from, column}] = state_;
    ++(was_known ? reused_ : learnt_);
    if (facts_.is_idle) begin_ = position + next.size;
    if (facts_.matched) end_ = position;

    std::string words = fill("In %, the cell for % is ",
                             {name_of(from), character_at(scene_.text, position)});
    if (was_known) {
      words += fill("known, so one look gives %.", {name_of(state_)});
    } else {
      words += fill(is_new ? "unknown. We move the threads and get %, which becomes %."
                           : "unknown. We move the threads and get %, which is % again.",
                    {subset(), name_of(state_)});
    }
    if (was_known && !was_shown) words += " It was worked out with the state's loop.";
    if (facts_.matched && finds_ends)
      words += fill(" A match ends at %.", {figure(position)});
    Step made = step(words);
    made.frames[0].at = position;
    made.frames[1].looks[was_known ? "taken" : "fresh"] = {cell_part(from, column)};
    scene_.add(made);
    return next.size;
  }

  // Returns whether the current state is new.
  bool note_state() {
    facts_ = facts_of(dfa_, state_);
    if (state_ < subsets_.size()) return false;
    if (state_ == most_states)
      drawing::refuse("DFA", most_states, "states; try a shorter text");
    std::string caption = drawing::states_label(facts_.states, diagram_);
    if (!facts_.flags.empty()) caption += ' ' + drawing::join(facts_.flags, ", ");
    subsets_.push_back(caption);
    scene_.introduce(1, name_of(state_));
    return true;
  }

  // A cell shows "?" until its own part appears and covers that.
  void paint_table() {
    TablePicture table(scene_, 1, 38);
    std::vector<std::string> titles = headings();
    titles.insert(titles.begin(), {"DFA state", "subset"});
    for (std::size_t column = 0; column < titles.size(); ++column) {
      table.draw({0, column, titles[column], "heading"});
    }
    for (std::size_t state = 0; state < subsets_.size(); ++state) {
      for (std::size_t column = 2; column < titles.size(); ++column) {
        table.draw({state + 1, column, "?", "unknown"}, name_of(state));
      }
      table.draw({state + 1, 0, name_of(state)}, name_of(state));
      table.draw({state + 1, 1, subsets_[state]}, name_of(state));
    }
    for (const auto& [place, target] : cells_) {
      const auto [state, column] = place;
      table.draw({state + 1, column + 2, name_of(target)}, cell_part(state, column));
    }
    table.paint();
  }

  std::size_t shown_column(char32_t character) {
    const std::size_t column = column_of(dfa_, character);
    const std::size_t shown = columns_.try_emplace(column, columns_.size()).first->second;
    if (columns_.size() > most_columns)
      drawing::refuse("DFA", most_columns, "columns; try a shorter text");
    return shown;
  }

  std::vector<std::string> headings() const {
    std::vector<std::vector<Range>> ranges(columns_.size());
    char32_t first = 0;
    for (char32_t last = 0; last <= max_character; ++last) {
      const std::size_t column = column_of(dfa_, last);
      if (column == column_of(dfa_, last + 1)) continue;
      if (columns_.contains(column)) ranges[columns_.at(column)].push_back({first, last});
      first = last + 1;
    }
    std::vector<std::string> labels;
    labels.reserve(ranges.size());
    for (const std::vector<Range>& each : ranges) {
      labels.push_back(each.empty() ? "end"
                                    : drawing::set_label(CharSet(each), engine_.machine,
                                                         scene_.pattern));
    }
    return labels;
  }

  std::string subset() const { return quote(subsets_[state_]); }

  std::optional<Span> match() const {
    if (!end_ || facts_.mixed || !finds_beginnings) return std::nullopt;
    return Span{begin_, *end_};
  }

  std::string verdict() const {
    if (!finds_ends && facts_.matched)
      return fill("% accepts, so the answer is yes", {name_of(state_)});
    const std::string cause =
        facts_.is_last ? name_of(state_) + " is dead" : "the text has ended";
    if (!end_ || match())
      return fill("%, so %", {cause, result_of(scene_.text, match())});
    if (!finds_beginnings)
      return fill("%, so the match ends at %", {cause, figure(*end_)});
    return fill(
        "%, so the match ends at %. It came from a later thread, so it takes another "
        "search to find where it begins",
        {cause, figure(*end_)});
  }

  Step step(const std::string& sentence) const {
    Frame machine{.match = match()};
    for (const StateId state : facts_.states) {
      machine.looks["active"].push_back(state_part(diagram_.number[state]));
    }
    if (facts_.is_searching) machine.looks["passed"] = {state_part(0)};
    const List cells{
        "Cells",
        {{figure(learnt_) + " worked out", "good"}, {figure(reused_) + " used again"}}};
    return {sentence,
            {machine, {.looks = {{"active", {name_of(state_)}}}, .lists = {cells}}}};
  }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern, example_.text);
  Diagram diagram_ = diagram_of(example_.pattern, with_reduction(example_.options, true));
  Engine engine_{example_.pattern, options_of(with_reduction(example_.options, true))};
  Dfa dfa_{engine_.machine, std::numeric_limits<std::size_t>::max()};
  std::vector<std::string> subsets_;  // by DFA state
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> cells_;  // by state, column
  std::map<std::size_t, std::size_t> columns_;  // from the DFA's to the picture's
  std::size_t state_ = 0;
  StateFacts facts_;
  std::size_t begin_ = 0;  // where it was last idle
  std::optional<std::size_t> end_;
  std::size_t learnt_ = 0;
  std::size_t reused_ = 0;
};

}  // namespace

Scene record_dfa(const Example& example) {
  return DfaRecorder(example).record();
}

}  // namespace rx::views
