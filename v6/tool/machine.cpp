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
  std::string pattern;
  Tree tree;
  Machine machine;
};

// After reduction, a transition's source is what it consumes, not the anchors on the way.
Span anchor_source(const Tree& tree, const Transition& transition, Anchors anchor) {
  if (transition.is_epsilon()) return transition.source;
  for (const Node& node : tree.nodes) {
    if (node.anchors == anchor) return node.span;
  }
  return transition.source;
}

std::vector<Way> ways_from(const Compiled& compiled, std::size_t state) {
  std::vector<Way> ways;
  for (const Transition& transition : compiled.machine.states[state].transitions) {
    const Span source = transition.source;
    Way way{Way::Kind::consume, transition.target, source.begin, source.end};
    if (transition.is_epsilon()) way.kind = Way::Kind::epsilon;
    if (transition.accepts()) way = {Way::Kind::accept};
    way.marks.assign(transition.marks.begin(), transition.marks.end());
    for (const auto& [anchor, word] : anchor_words) {
      if (!is_subset(anchor, transition.anchors)) continue;
      const Span spelling = anchor_source(compiled.tree, transition, anchor);
      way.anchors.push_back({word, std::string(spelling.of(compiled.pattern))});
    }
    ways.push_back(way);
  }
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
    move.slots = event.slots;
    listener(move);
  };
  std::vector<std::size_t> slots(2 * (machine.group_count + 1));
  const Search search{.text = text, .slots = slots};
  const auto why_refused = [&](const Event& event) {
    const Anchors holding = anchors_at(search, event.position);
    return is_subset(event.transition->anchors, holding) ? Move::Kind::refuse
                                                         : Move::Kind::block;
  };
  std::size_t position = std::string_view::npos;
  const auto observer = [&](const Event& event) {
    const bool is_new = event.position == event.begin;
    if (std::exchange(position, event.position) != event.position) {
      tell(Move::Kind::advance, event);
    }
    switch (event.kind) {
      case Event::Kind::Started: break;
      case Event::Kind::Resumed:
        // A new thread has its turn after all the others.
        tell(is_new ? Move::Kind::start : Move::Kind::resume, event);
        break;
      case Event::Kind::Took: tell(Move::Kind::take, event); break;
      case Event::Kind::Refused: tell(why_refused(event), event); break;
      case Event::Kind::Merged: tell(Move::Kind::merge, event); break;
      case Event::Kind::Accepted: break;  // It has just taken a transition that accepts.
    }
  };
  Runner(machine, search, observer).run();
}

drawing::Description description_of(std::string_view pattern, const Options& options) {
  const auto compiled = std::make_shared<Compiled>();
  compiled->pattern = pattern;
  compiled->tree = parse(pattern, options);
  compiled->machine = reduce(compile(compiled->tree), reducers_for(options));

  drawing::Description description;
  description.has_threads = true;
  description.start = compiled->machine.start;
  description.state_count = compiled->machine.states.size();
  for (const State& state : compiled->machine.states) {
    for (const Transition& transition : state.transitions) {
      if (!transition.accepts()) ++description.transition_count;
    }
  }
  for (std::size_t group = 1; group < compiled->tree.group_names.size(); ++group) {
    const std::string& name = compiled->tree.group_names[group];
    description.groups.push_back(name.empty() ? std::to_string(group) : name);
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
