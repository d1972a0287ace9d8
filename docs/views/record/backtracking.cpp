// Backtracking beside the runner. In each step, each of them tries one transition.
#include <set>

#include "depth_first.hpp"
#include "machines.hpp"

namespace rx::views {
namespace {

/// What one of the two has done so far.
struct Racer {
  std::size_t count =
      0;  ///< Of tries. Accepting is none, as in the playground's heading.
  std::optional<Span> match;
  std::optional<Try> last;  ///< None once it has finished.
};

/// One of the runner's tries, and the match that it had afterwards.
struct Heard {
  Try made;
  std::optional<Span> match;
};

class RaceRecorder {
 public:
  explicit RaceRecorder(const Example& example) : example_(example) {}

  Scene record() {
    scene_.panels = {
        {.title = "Backtracking: depth first", .machine = diagram_, .has_text = true},
        {.title = "The runner: breadth first", .machine = diagram_, .has_text = true}};
    scene_.legend = {
        "In each step, both try one transition. A thick arrow was taken, and a red one "
        "could not be.",
        "Backtracking has one path, whose states are outlined. Watch its place in the "
        "text go back.",
        "The runner's place never goes back. A red state is where it drops a duplicate."};
    hear_runner();
    scene_.add({"Both search the same text with the same machine.", frames()});
    for (std::size_t index = 0; advance(index); ++index) {
      scene_.add(scene_.is_full() ? Step{} : Step{sentence(), frames()});
    }
    scene_.add_last({verdict(), frames()});
    return std::move(scene_);
  }

 private:
  void hear_runner() {
    std::optional<Span> match;
    bool is_turn = false;
    machine_.run(example_.text, [&](const Move& move) {
      const bool began_turn = std::exchange(is_turn, move.kind <= Move::Kind::resume);
      if (is_turn) return;
      if (move.kind == Move::Kind::merge) {
        if (!began_turn) heard_.back().made.is_repeated = true;
        return;
      }
      if (heard_.size() == drawing::max_moves)
        drawing::refuse("run", drawing::max_moves, "moves; try a shorter text");
      const std::size_t arrow = diagram_.first_arrow[move.state] + move.way;
      if (move.kind == Move::Kind::take && diagram_.arrows[arrow].accepts()) {
        match = Span{move.begin, move.position};
      }
      heard_.push_back({{arrow, move.position, move.kind}, match});
    });
  }

  // Returns whether either still had a try to make.
  bool advance(std::size_t index) {
    gave_up_ = backtracking_.count == max_tries;
    backtracking_.last = gave_up_ ? std::nullopt : search_.next();
    backtracking_.match = search_.match();
    runner_.last.reset();
    if (index < heard_.size()) {
      runner_.last = heard_[index].made;
      runner_.match = heard_[index].match;
    }
    for (Racer* racer : {&backtracking_, &runner_}) {
      if (racer->last && !diagram_.arrows[racer->last->arrow].accepts()) ++racer->count;
    }
    return backtracking_.last || runner_.last;
  }

  std::string deed(const Racer& racer, const char* if_repeated) const {
    if (!racer.last) return "has finished";
    return words_for(*racer.last, diagram_, scene_.text) +
           (racer.last->is_repeated ? if_repeated : "");
  }

  // What backtracking did to come to its last try.
  std::string approach() const {
    if (!backtracking_.last) return "";
    const Try& made = *backtracking_.last;
    const std::string offset = figure(made.position);
    if (!is_first_way(diagram_, made.arrow))
      return fill("goes back to its choice at offset %, and ", {offset});
    const bool is_afresh = made.arrow == 0 && made.position > 0 &&
                           search_.path().front().position == made.position;
    return is_afresh ? fill("starts again at offset %, and ", {offset}) : "";
  }

  std::string sentence() const {
    return fill("Backtracking %%; the runner %.",
                {approach(), deed(backtracking_, ", which would go round in a circle"),
                 deed(runner_, ", where it drops the duplicate")});
  }

  std::string verdict() const {
    const std::string theirs = counted(backtracking_.count, "transition");
    const std::string result = result_of(scene_.text, runner_.match);
    if (gave_up_ && !backtracking_.match) {
      return fill(
          "We stopped backtracking after it had tried %; the runner tried %, and "
          "finds that %.",
          {theirs, figure(runner_.count), result});
    }
    return fill("Backtracking tried % and the runner %, to find that %.",
                {theirs, figure(runner_.count), result});
  }

  Frame frame(const Racer& racer) const {
    Frame made{
        .lists = {{"Tried", {{figure(racer.count), "now"}}}, match_list(racer.match)},
        .match = racer.match};
    if (racer.last) show_try(*racer.last, diagram_, made);
    return made;
  }

  std::vector<Frame> frames() const {
    Frame depth = frame(backtracking_);
    std::set<std::size_t> states;
    for (const DepthFirst::Place& place : search_.path()) states.insert(place.state);
    for (const std::size_t state : states)
      depth.looks["passed"].push_back(state_part(state));
    return {depth, frame(runner_)};
  }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern, example_.text);
  drawing::Description machine_ = tool::describe(example_.pattern, example_.options);
  Diagram diagram_ = drawing::make_diagram(example_.pattern, machine_);
  Engine engine_{example_.pattern, options_of(example_.options)};
  DepthFirst search_{engine_.machine, diagram_, example_.text};
  bool gave_up_ = false;
  std::vector<Heard> heard_;
  Racer backtracking_;
  Racer runner_;
};

}  // namespace

Scene record_backtracking(const Example& example) {
  return RaceRecorder(example).record();
}

}  // namespace rx::views
