// Puts a search by the reader's runner into the terms of the rx command's drawings.
#pragma once

#include <map>
#include <tuple>
#include <utility>

#include "engine.hpp"
#include "stage/description.hpp"

namespace rx::trial {

using drawing::Listener;
using drawing::Move;

#if __has_include("match/runner.hpp")

template <typename Kind>
constexpr bool has_resumed = requires {
  Kind::Resumed;
};
constexpr bool has_threads = has_resumed<Event::Kind>;

/// The runner's observer.
class Recorder {
 public:
  Recorder(const Machine& machine, const Search& search, const Listener& listener)
      : machine_(machine), search_(search), listener_(listener) {
    for (std::size_t state = 0; state < machine.states.size(); ++state) {
      std::size_t way = 0;
      for (const Transition& transition : machine.states[state].transitions) {
        places_[&transition] = {state, way++};
      }
    }
  }

  template <typename Report>
  void operator()(const Report& event) {
    using Kind = typename Report::Kind;
    if constexpr (has_resumed<Kind>) {
      if (std::exchange(position_, event.position) != event.position) {
        tell(Move::Kind::advance, event);
      }
      if (event.kind == Kind::Resumed) tell_turn(event);
      if (event.kind == Kind::Refused) tell(why_refused(event, search_), event);
      if (event.kind == Kind::Merged) tell(Move::Kind::merge, event);
    } else {
      if (event.kind == Kind::Started || event.position != event.begin) {
        tell(Move::Kind::advance, event);
        tell_turn(event);
      }
      for (std::size_t way = 0; event.kind == Kind::Stuck && way < count(event); ++way) {
        tell(Move::Kind::refuse, event, way);
      }
    }
    if (event.kind == Kind::Took) tell(Move::Kind::take, event);
    // Until accepting is a transition, it comes after a state's other ways out.
    if (event.kind == Kind::Accepted && event.state < machine_.states.size()) {
      tell(Move::Kind::take, event, count(event));
    }
  }

 private:
  std::size_t count(const Event& event) const {
    return machine_.states[event.state].transitions.size();
  }

  template <typename Report, typename Question>
  static Move::Kind why_refused(const Report& event, const Question& search) {
    if constexpr (requires { event.transition->anchors; }) {
      const auto missing =
          event.transition->anchors & ~anchors_at(search, event.position);
      if (missing != 0) return Move::Kind::block;
    }
    return Move::Kind::refuse;
  }

  void tell_turn(const Event& event) const {
    tell(event.position == event.begin ? Move::Kind::start : Move::Kind::resume, event);
  }

  template <typename Report>
  void tell(Move::Kind kind, const Report& event, std::size_t way = 0) const {
    Move move{kind, event.position, event.state, way, event.begin};
    if (event.transition) std::tie(move.state, move.way) = places_.at(event.transition);
    if constexpr (requires { event.slots; }) move.slots = event.slots;
    listener_(move);
  }

  const Machine& machine_;
  const Search& search_;
  const Listener& listener_;
  std::map<const Transition*, std::pair<std::size_t, std::size_t>> places_;
  std::size_t position_ = std::string_view::npos;
};

inline void record(const Machine& machine, const Search& search,
                   const Listener& listener) {
  Runner(machine, search, Recorder(machine, search, listener)).run();
}

#else

constexpr bool has_threads = false;

// Before there is a runner to watch, we follow the machine from the start of the text.
inline void record(const Machine& machine, const Search& search,
                   const Listener& listener) {
  StateId state = machine.start;
  for (std::size_t position = 0;;) {
    listener({Move::Kind::advance, position, state});
    listener({position == 0 ? Move::Kind::start : Move::Kind::resume, position, state});
    const Decoded next = decode(search.text, position);
    const Transition* transition = machine.states[state].transition_on(next.value);
    const bool accepts = state == machine.accept && next.value == end_of_text;
    listener(
        {transition || accepts ? Move::Kind::take : Move::Kind::refuse, position, state});
    if (!transition) return;
    state = transition->target;
    position += next.size;
  }
}

#endif

}  // namespace rx::trial
