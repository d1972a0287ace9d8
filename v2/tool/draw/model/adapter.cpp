// Puts this stage's machine, and its runner's events, into the terms of description.hpp.
#include <map>
#include <memory>
#include <tuple>
#include <utility>

#include "draw/model/description.hpp"
#include "machine/compiler.hpp"
#include "match/runner.hpp"
#include "syntax/parser.hpp"

namespace rx::drawing {
namespace {

struct Compiled {
  std::string pattern;
  Tree tree;
  Machine machine;
};

Way way_of(const Transition& transition) {
  Way way{Way::Kind::consume, transition.target, transition.source.begin,
          transition.source.end};
  return way;
}

std::vector<Way> ways_from(const Compiled& compiled, std::size_t state) {
  std::vector<Way> ways;
  for (const Transition& transition : compiled.machine.states[state].transitions) {
    ways.push_back(way_of(transition));
  }
  if (state == compiled.machine.accept) ways.push_back({Way::Kind::accept});
  return ways;
}

/// The runner's observer.
class Translator {
 public:
  Translator(const Machine& machine, const Listener& listener) : listener_(listener) {
    for (std::size_t state = 0; state < machine.states.size(); ++state) {
      const std::vector<Transition>& transitions = machine.states[state].transitions;
      for (std::size_t way = 0; way < transitions.size(); ++way) {
        places_[&transitions[way]] = {state, way};
      }
    }
  }

  void operator()(const Event& event) {
    if (event.kind == Event::Kind::Started || event.position != event.begin) {
      tell(Move::Kind::advance, event);
      tell(event.position == event.begin ? Move::Kind::start : Move::Kind::resume, event);
    }
    switch (event.kind) {
      case Event::Kind::Started: break;
      case Event::Kind::Took: tell(Move::Kind::take, event); break;
      case Event::Kind::Stuck: tell(Move::Kind::refuse, event); break;
      case Event::Kind::Accepted: tell(Move::Kind::take, event); break;
    }
  }

 private:
  void tell(Move::Kind kind, const Event& event) const {
    Move move{kind, event.position, event.state, 0, event.begin};
    if (event.transition) std::tie(move.state, move.way) = places_.at(event.transition);
    listener_(move);
  }

  const Listener& listener_;
  std::map<const Transition*, std::pair<std::size_t, std::size_t>> places_;
};

void run(const Machine& machine, std::string_view text, const Listener& listener) {
  const Search search{.text = text};
  Runner(machine, search, Translator(machine, listener)).run();
}

}  // namespace

Description describe(std::string_view pattern, const Options& options) {
  const auto compiled = std::make_shared<Compiled>();
  compiled->pattern = pattern;
  compiled->tree = parse(pattern, options);
  compiled->machine = compile(compiled->tree);

  Description description;
  description.start = compiled->machine.start;
  description.state_count = compiled->machine.states.size();
  for (const State& state : compiled->machine.states) {
    description.transition_count += state.transitions.size();
  }
  description.ways_from = [=](std::size_t state) { return ways_from(*compiled, state); };
  description.run = [=](std::string_view text, const Listener& listener) {
    run(compiled->machine, text, listener);
  };
  return description;
}

}  // namespace rx::drawing
