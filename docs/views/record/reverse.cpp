// The view of a search there and back: one DFA finds where the match ends, and that of
// the reversed machine finds where it begins.
#include "encore.hpp"

namespace rx::views {
namespace {

/// A transition of a reversed machine has no source, but shares its set with one that
/// has.
Span source_of(const SharedSet& set, const Machine& forward) {
  for (const State& state : forward.states) {
    for (const Transition& transition : state.transitions) {
      if (transition.set == set) return transition.source;
    }
  }
  return {};
}

drawing::Way way_back(const Transition& transition, const Machine& forward) {
  using drawing::Way;
  if (transition.accepts()) return {Way::Kind::accept};
  Way way{Way::Kind::epsilon, transition.target};
  if (transition.set) {
    const Span source = source_of(transition.set, forward);
    way = {Way::Kind::consume, transition.target, source.begin, source.end};
  }
  // In the order of drawing::Anchor.
  constexpr std::array spellings = {"^", "^", "\\G", "\\b", "\\B", "$", "$"};
  for (const auto& [anchor, word] : fitting::anchor_words) {
    if (!is_subset(anchor, transition.anchors)) continue;
    way.anchors.push_back({word, spellings[static_cast<std::size_t>(word)]});
  }
  return way;
}

class ReverseRecorder {
 public:
  explicit ReverseRecorder(const Example& example) : example_(example) {}

  Scene record() {
    if (has_anchor(engine_.machine, anchor::resume)) {
      decline(
          "a pattern with \\G cannot be read backwards, so the engine asks the "
          "runner where the match begins");
    }
    if (scene_.text.shown().size() > longest_text)
      drawing::refuse("text", longest_text, "characters");
    scene_.panels = {{"The text"},
                     {.title = "The machine", .machine = forward_},
                     {.title = "The reversed machine", .machine = backward_}};
    scene_.legend = {
        "An arrow under a character shows that a DFA has read it, and in which "
        "direction. A cross shows where that DFA was dead.",
        "The filled states are the subset of the DFA that is reading. A new thread "
        "starts in an outlined state.",
        "A DFA sees the end or the beginning of a match one character late. The last "
        "one that it has seen is green.",
        "In the reversed machine, “was 2” marks the state that has the number 2 in the "
        "other machine."};
    draw_text();
    read_there();
    if (end_) read_back(*end_);
    finish();
    table_.paint();
    return std::move(scene_);
  }

 private:
  enum Line : std::uint8_t { positions, characters, forwards, ends, backwards, begins };

  Diagram reversed_diagram() const {
    drawing::Description description;
    description.state_count = reversed_.states.size();
    description.start = reversed_.start;
    description.ways_from = [&](std::size_t state) {
      std::vector<drawing::Way> ways;
      for (const Transition& transition : reversed_.states[state].transitions)
        ways.push_back(way_back(transition, engine_.machine));
      return ways;
    };
    Diagram diagram = drawing::make_diagram(example_.pattern, description);
    for (Arrow& arrow : diagram.arrows) arrow.rank.clear();  // It has no preference.
    diagram.captions.assign(reversed_.states.size(), "new");
    for (std::size_t state = 0; state < forward_.number.size(); ++state) {
      diagram.captions[diagram.number[state]] = "was " + figure(forward_.number[state]);
    }
    return diagram;
  }

  // Column 0 names the lines, and column 1 is the start of the text.
  std::size_t column_at(std::size_t position) const {
    return scene_.text.index_at(position) + 2;
  }

  void draw_text() {
    table_.name_lines(positions, {"position", "text", "forwards", "match ends",
                                  "backwards", "match begins"});
    table_.put({characters, 1, "start", "quiet"});
    for (const std::size_t position : scene_.text.offsets()) {
      const bool is_end = position == example_.text.size();
      table_.draw({positions, column_at(position), figure(position), "ruler"});
      table_.put({characters, column_at(position),
                  is_end ? "end" : scene_.text.at(position), is_end ? "quiet" : ""});
    }
  }

  void read_there() {
    Dfa dfa(engine_.machine, std::numeric_limits<std::size_t>::max());
    std::size_t state = start_at(dfa, {.text = example_.text}, 0).state;
    tell("First, a DFA reads forwards, to find where the match ends.", 1,
         *dfa.subsets_[state]);
    for (std::size_t position = 0;;) {
      const Decoded next = decode(example_.text, position);
      state = dfa.next(state, next.value);
      const Subset& subset = *dfa.subsets_[state];
      std::string words = fill("The DFA reads %.", {character_at(scene_.text, position)});
      if (subset.matched) {
        note(ends, end_, position);
        words += fill(" It sees, one character late, that a match ends at %.",
                      {figure(position)});
      }
      table_.put(arrow_cell(forwards, column_at(position), subset));
      tell(words + threads_of(subset, forward_), 1, subset, column_at(position));
      if (subset.is_dead() || next.value == end_of_text) return;
      position += next.size;
    }
  }

  void read_back(std::size_t end) {
    Dfa dfa(reversed_, std::numeric_limits<std::size_t>::max(), Goal::Longest);
    std::size_t state = dfa.start(kind_after(example_.text, end), false);
    tell(fill("So the match ends at %. The DFA of the reversed machine starts there, and "
              "reads backwards.",
              {figure(end)}),
         2, *dfa.subsets_[state]);
    for (std::size_t position = end;;) {
      const Decoded previous = position > 0 ? character_before(example_.text, position, 0)
                                            : Decoded{end_of_text, 0};
      state = dfa.next(state, previous.value);
      const Subset& subset = *dfa.subsets_[state];
      std::string words =
          fill("Going back, the DFA reads %.",
               {position > 0 ? character_at(scene_.text, position - previous.size)
                             : "the start of the text"});
      if (subset.matched) {
        note(begins, begin_, position);
        words += fill(" It sees that a match can begin at %.", {figure(position)});
      }
      table_.put(arrow_cell(backwards, column_at(position) - 1, subset));
      tell(words + threads_of(subset, backward_), 2, subset, column_at(position) - 1);
      if (subset.is_dead() || position == 0) return;
      position -= previous.size;
    }
  }

  static Cell arrow_cell(Line line, std::size_t column, const Subset& subset) {
    const std::string arrow = line == forwards ? "→" : "←";
    return subset.is_dead() ? Cell{line, column, "✕", "bad"}
                            : Cell{line, column, arrow, "lit"};
  }

  // `position` replaces the one that was noted last.
  void note(Line line, std::optional<std::size_t>& last, std::size_t position) {
    if (last) table_.put({line, column_at(*last), figure(*last), "quiet"});
    table_.put({line, column_at(position), figure(position), "good"});
    last = position;
  }

  static std::string threads_of(const Subset& subset, const Diagram& diagram) {
    if (subset.is_dead()) return " No thread is left, so it is dead.";
    if (subset.states.empty()) return " It has no thread now.";
    std::vector<std::size_t> states;
    states.reserve(subset.states.size());
    for (const StateId state : subset.states) states.push_back(diagram.number[state]);
    return fill(states.size() == 1 ? " It has a thread in %." : " It has threads in %.",
                {states_named(states)});
  }

  void tell(const std::string& sentence, std::size_t panel, const Subset& subset,
            std::optional<std::size_t> column = {}) {
    std::vector<Frame> frames(3);
    if (column) frames[0].looks["active"] = {table_.part(characters, *column)};
    const Diagram& diagram = panel == 1 ? forward_ : backward_;
    for (const StateId state : subset.states) {
      frames[panel].looks["active"].push_back(state_part(diagram.number[state]));
    }
    if (subset.searching) frames[panel].looks["passed"] = {state_part(0)};
    scene_.add({sentence, frames});
  }

  void finish() {
    if (!end_ || !begin_) {
      return scene_.add_last({"The DFA saw no end of a match, so there is no match.",
                              std::vector<Frame>(3)});
    }
    const Span match{*begin_, *end_};
    Frame text;
    for (std::size_t at = column_at(match.begin); at < column_at(match.end); ++at) {
      text.looks["good"].push_back(table_.part(characters, at));
    }
    scene_.add_last(
        {fill("The last beginning that we saw on the way back is the leftmost. So %.",
              {result_of(scene_.text, match)}),
         {text, {}, {}}});
  }

  // The order matters: a member may be made from those above it.
  const Example& example_;
  Scene scene_ = scene_for(example_.pattern, example_.text);
  Diagram forward_ = diagram_of(example_.pattern, reduced_options(example_));
  Engine engine_{example_.pattern, options_of(reduced_options(example_))};
  Machine reversed_ = reversed(engine_.machine);
  Diagram backward_ = reversed_diagram();
  TablePicture table_{scene_, 0, 34};
  std::optional<std::size_t> end_;
  std::optional<std::size_t> begin_;
};

}  // namespace

Scene record_reverse(const Example& example) {
  return ReverseRecorder(example).record();
}

}  // namespace rx::views
