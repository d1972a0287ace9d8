// The reducer's view. It asks the engine for each kept state's exits, and shows each
// beside the transition that the real reducer made of it.
#include <set>
#include <stdexcept>

#include "closure_walk.hpp"
#include "engine.hpp"
#include "machines.hpp"
#include "words.hpp"

namespace rx::views {
namespace {

class ReducerRecorder {
 public:
  explicit ReducerRecorder(const Example& example) : example_(example) {}

  Scene record() {
    scene_.panels = {{"As compiled", before_}};
    scene_.legend = {
        "The filled state is the one being reduced, and the outlined states are its "
        "closure.",
        "The thick arrows are one exit. The green arrow replaces them.",
        "Yellow states are kept. Faded states and arrows fall away.",
        "The reduced machine has numbers of its own, with the old number under each."};
    if (reduced_.has_epsilons) {
      scene_.add_last(
          {"The reducer runs out of budget, so the machine keeps its epsilons.", {{}}});
      return std::move(scene_);
    }
    after_ = diagram_of(example_.pattern, with_reduction(example_.options, true));
    after_.captions.resize(after_.number.size());
    scene_.panels.push_back({"After reduction"});
    Step first{"The start state is kept, and is the first to be reduced.", {{}, {}}};
    keep(compiled_.start, first.frames[1]);
    add(first);
    for (; done_ < kept_.size(); ++done_) reduce_next();
    finish();
    scene_.panels[1].machine = after_;
    return std::move(scene_);
  }

 private:
  // The reducer numbers the states in the order in which it keeps them.
  void keep(StateId state, Frame& frame) {
    const std::size_t number = after_.number[kept_.size()];
    after_.captions[number] = "was " + figure(before_.number[state]);
    scene_.introduce(1, state_part(number));
    frame.looks["fresh"].push_back(state_part(number));
    kept_.push_back(state);
  }

  void reduce_next() {
    const ClosureWalk walk = walk_closure(compiled_, kept_[done_]);
    std::set<std::size_t> closure;
    for (const StateId state : walk.states) closure.insert(before_.number[state]);
    Step step{"", {{}, {}}};
    for (const std::size_t state : closure)
      step.frames[0].looks["passed"].push_back(state_part(state));
    const std::size_t number = before_.number[kept_[done_]];
    step.frames[0].looks["active"] = {state_part(number)};
    step.frames[1].looks["active"] = {state_part(after_.number[done_])};
    const std::string exits = counted(walk.exits.size(), "exit");
    step.sentence =
        closure.size() == 1
            ? fill("State % has no epsilons, so it is its own closure, with %.",
                   {figure(number), exits})
            : fill("The closure of state % holds %, and has %.",
                   {figure(number), states_named({closure.begin(), closure.end()}),
                    exits});
    add(step);
    for (std::size_t way = 0; way < walk.exits.size(); ++way) show_exit(walk, way, step);
  }

  void show_exit(const ClosureWalk& walk, std::size_t way, Step step) {
    std::vector<std::string> states;
    for (const Transition* transition : walk.paths.at(way)) {
      const std::size_t index = arrows_.at(transition);
      states.push_back(figure(before_.arrows[index].from));
      step.frames[0].looks["taken"].push_back(arrow_part(index));
    }
    if (states.size() == 1) unchanged_.insert(arrows_.at(walk.paths[way].front()));
    const std::size_t index = after_.first_arrow[done_] + way;
    scene_.introduce(1, arrow_part(index));
    step.frames[1].looks["fresh"] = {arrow_part(index)};
    const Transition& exit = walk.exits[way];
    std::string clause = describe_exit(states, exit, after_.arrows.at(index));
    const StateId target = reduced_.states[done_].transitions.at(way).target;
    if (target == kept_.size()) {
      keep(exit.target, step.frames[1]);
      clause += fill(", so state % is kept", {figure(before_.number[exit.target])});
    }
    if ((target == outside ? target : kept_.at(target)) != exit.target) {
      throw std::logic_error("the recorded machine is not the reducer's");
    }
    step.sentence = sentence_of(clause);
    step.source = exit.source;
    add(step);
  }

  std::string describe_exit(const std::vector<std::string>& states,
                            const Transition& exit, const Arrow& arrow) const {
    std::string clause = "from " + states.front();
    if (states.size() > 1) {
      clause = fill("after % from % to %", {counted(states.size() - 1, "epsilon"),
                                            states.front(), states.back()});
    }
    clause += exit.accepts()
                  ? ", an exit accepts"
                  : fill(", an exit consumes % and leads to %",
                         {quote(arrow.symbol), figure(before_.number[exit.target])});
    std::vector<std::string> notes;
    notes.reserve(arrow.notes.size());
    for (const drawing::Note& note : arrow.notes) notes.push_back(quote(note.text));
    return notes.empty() ? clause : clause + ", carrying " + listed(notes);
  }

  void finish() {
    std::vector<std::size_t> fallen;
    Step last{"Every state is kept, and nothing falls away.", {{}, {}}};
    for (StateId state = 0; state < compiled_.states.size(); ++state) {
      if (std::count(kept_.begin(), kept_.end(), state) > 0) continue;
      fallen.push_back(before_.number[state]);
      last.frames[0].looks["fallen"].push_back(state_part(fallen.back()));
    }
    for (std::size_t index = 0; index < before_.arrows.size(); ++index) {
      if (unchanged_.contains(index)) continue;
      last.frames[0].looks["fallen"].push_back(arrow_part(index));
      last.sentence = "Every state is kept, and only the faded arrows fall away.";
    }
    if (!fallen.empty()) {
      last.sentence =
          fill("No exit leads to %, so % away, and the reduced machine has %.",
               {states_named(fallen), fallen.size() == 1 ? "it falls" : "they fall",
                counted(kept_.size(), "state")});
    }
    scene_.add_last(with_kept(last));
  }

  Step with_kept(Step step) const {
    List list{"Kept"};
    for (std::size_t index = 0; index < kept_.size(); ++index) {
      const std::size_t number = before_.number[kept_[index]];
      const bool is_now = index == done_ && !scene_.steps.empty();
      list.chips.push_back({figure(number), is_now ? "now" : "waiting"});
      step.frames[0].looks["waiting"].push_back(state_part(number));
    }
    step.frames[0].lists = {list};
    return step;
  }

  void add(const Step& step) { scene_.add(with_kept(step)); }

  Machine machine(bool is_reduced) const {
    const Options options = options_of(with_reduction(example_.options, is_reduced));
    return Engine(example_.pattern, options).machine;
  }

  std::map<const Transition*, std::size_t> arrows_by_transition() const {
    std::map<const Transition*, std::size_t> arrows;
    for (std::size_t state = 0; state < compiled_.states.size(); ++state) {
      std::size_t index = before_.first_arrow[state];
      for (const Transition& each : compiled_.states[state].transitions)
        arrows[&each] = index++;
    }
    return arrows;
  }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern);
  Diagram before_ = diagram_of(example_.pattern, with_reduction(example_.options, false));
  Diagram after_{scene_.pattern};
  Machine compiled_ = machine(false);
  Machine reduced_ = machine(true);
  std::map<const Transition*, std::size_t> arrows_ = arrows_by_transition();
  std::vector<StateId> kept_;  // as compiled, by their numbers after reduction
  std::set<std::size_t> unchanged_;  // the arrows that are exits by themselves
  std::size_t done_ = 0;
};

}  // namespace

Scene record_reducer(const Example& example) {
  return ReducerRecorder(example).record();
}

}  // namespace rx::views
