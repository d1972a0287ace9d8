// Shows the command this engine's machine, and each thing that its runner does.
#include <map>
#include <tuple>

#include "engine.hpp"
#include "terms.hpp"

namespace rx::fitting {
namespace {

using drawing::Listener;
using drawing::Move;
using drawing::Way;

struct Compiled {
  Tree tree;
  Machine machine;
};

std::vector<Way> ways_from(const Compiled& compiled, std::size_t state) {
  std::vector<Way> ways;
  for (const Transition& transition : compiled.machine.states[state].transitions) {
    const Span source = transition.source;
    Way way{Way::Kind::consume, transition.target, source.begin, source.end};
    ways.push_back(way);
  }
  if (state == compiled.machine.accept) ways.push_back({Way::Kind::accept});
  return ways;
}

void run(const Machine& machine, std::string_view text, const Listener& listener) {
  // Each transition's state, and its place among the ways out of that state.
  std::map<const Transition*, std::pair<std::size_t, std::size_t>> places;
  for (std::size_t state = 0; state < machine.states.size(); ++state) {
    std::size_t way = 0;
    for (const Transition& transition : machine.states[state].transitions) {
      places[&transition] = {state, way++};
    }
  }
  const auto tell = [&](Move::Kind kind, const Event& event) {
    Move move{kind, event.position, event.state, 0, event.begin};
    if (event.transition) std::tie(move.state, move.way) = places.at(event.transition);
    listener(move);
  };
  const Search search{.text = text};
  const auto observer = [&](const Event& event) {
    const bool is_new = event.position == event.begin;
    if (event.kind == Event::Kind::Started || !is_new) {
      tell(Move::Kind::advance, event);
      tell(is_new ? Move::Kind::start : Move::Kind::resume, event);
    }
    switch (event.kind) {
      case Event::Kind::Started: break;
      case Event::Kind::Took: tell(Move::Kind::take, event); break;
      case Event::Kind::Stuck: tell(Move::Kind::refuse, event); break;
      case Event::Kind::Accepted: tell(Move::Kind::take, event); break;
    }
  };
  Runner(machine, search, observer).run();
}

drawing::Description description_of(std::string_view pattern, const Options& options) {
  const auto compiled = std::make_shared<Compiled>();
  compiled->tree = parse(pattern, options);
  compiled->machine = compile(compiled->tree);

  drawing::Description description;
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

}  // namespace
}  // namespace rx::fitting

rx::drawing::Description rx::tool::describe(std::string_view pattern,
                                            const Options& options) try {
  return fitting::description_of(pattern, fitting::options_of(options));
} catch (const SyntaxError& error) {
  throw fitting::refusal(error, pattern);
}
