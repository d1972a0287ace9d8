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
    scene_.legend = {"The filled states are the subset that the filled row stands for.",
                     "A green cell has just been worked out. An outlined one was known, "
                     "and is used again.",
                     "No search has needed a cell with a question mark.",
                     "Only the columns that this text needs are shown."};
    if (finds_ends) {
      scene_.legend.emplace_back(
          "A subset that is “searching” starts a new thread at each position, in the "
          "outlined state. “matched” "
          "says that a match ended before the last character. If some threads began "
          "after "
          "the DFA was last idle, “eldest” counts the others, and “mixed” says that the "
          "match came from a later one. Any other word says what an anchor would see "
          "behind it.");
    }
    row_ = first_row(dfa_);
    note_row();
    scene_.add(
        step(fill("The search begins in row 0, which stands for %, and no cell is known.",
                  {subset()})));
    std::size_t position = 0;
    while (!facts_.is_last && position < example_.text.size()) position += read(position);
    if (!facts_.is_last && finds_ends) read(position);
    scene_.add_last(step(sentence_of(verdict())));
    table_.columns = headings();
    scene_.panels[1].svg = table_svg(table_);
    return std::move(scene_);
  }

 private:
  static constexpr std::size_t most_rows = 200;
  static constexpr std::size_t most_columns = 60;

  // Returns the size of the character.
  std::size_t read(std::size_t position) {
    const Decoded next = decode(example_.text, position);
    const std::size_t from = row_;
    const bool was_known = is_known(dfa_, from, next.value);
    row_ = dfa_.next(static_cast<Row>(from), next.value);
    const bool is_new = note_row();
    const std::size_t column = shown_column(next.value);
    const bool was_shown = table_.cells.contains({from, column});
    if (!was_shown) scene_.introduce(1, cell_part(from, column));
    table_.cells[{from, column}] = row_;
    ++(was_known ? reused_ : learnt_);
    if (facts_.is_idle) begin_ = position + next.size;
    if (facts_.matched) end_ = position;

    std::string clause = fill(
        was_known
            ? "In row %, the cell for % is known, so one look gives row %"
            : "In row %, the cell for % is unknown, so we move the threads, and get %",
        {figure(from), character_at(scene_.text, position),
         was_known ? figure(row_) : subset()});
    if (!was_known)
      clause += fill(is_new ? ", which becomes row %" : ", which is row % already",
                     {figure(row_)});
    if (was_known && !was_shown)
      clause += "; it was worked out along with the row's loop";
    if (facts_.matched && finds_ends)
      clause += fill("; a match ends at %", {figure(position)});
    Step made = step(clause + '.');
    made.frames[0].at = position;
    made.frames[1].looks[was_known ? "taken" : "fresh"] = {cell_part(from, column)};
    scene_.add(made);
    return next.size;
  }

  // Returns whether the current row is new.
  bool note_row() {
    facts_ = facts_of(dfa_, row_);
    if (row_ < table_.rows.size()) return false;
    if (row_ == most_rows) drawing::refuse("DFA", most_rows, "rows; try a shorter text");
    std::string caption = drawing::states_label(facts_.states, diagram_);
    if (!facts_.flags.empty()) caption += ' ' + drawing::join(facts_.flags, ", ");
    table_.rows.push_back(caption);
    scene_.introduce(1, row_part(row_));
    return true;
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

  std::string subset() const { return quote(table_.rows[row_]); }

  std::optional<Span> match() const {
    if (!end_ || facts_.mixed || !finds_ends) return std::nullopt;
    return Span{begin_, *end_};
  }

  std::string verdict() const {
    if (!finds_ends && facts_.matched)
      return fill("row % accepts, so the answer is yes", {figure(row_)});
    const std::string cause =
        facts_.is_last ? fill("row % is dead", {figure(row_)}) : "the text has ended";
    if (!end_ || !facts_.mixed)
      return fill("%, so %", {cause, result_of(scene_.text, match())});
    return fill(
        "%, so the match ends at %; it came from a later thread, so it takes another "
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
            {machine, {.looks = {{"active", {row_part(row_)}}}, .lists = {cells}}}};
  }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern, example_.text);
  Diagram diagram_ = diagram_of(example_.pattern, with_reduction(example_.options, true));
  Engine engine_{example_.pattern, options_of(with_reduction(example_.options, true))};
  Dfa dfa_{engine_.machine, std::numeric_limits<std::size_t>::max()};
  TablePicture table_;
  std::map<std::size_t, std::size_t> columns_;  // from the DFA's to the picture's
  std::size_t row_ = 0;
  RowFacts facts_;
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
