// The reader's engine for one pattern, described so that it can be drawn or measured.
#pragma once

#include <memory>
#include <type_traits>
#include <vector>

#include "moves.hpp"
#include "request.hpp"
#include "ways.hpp"

#if __has_include("machine/first.hpp")
#include "machine/first.hpp"
#endif

namespace rx::trial {

template <typename Made = Engine>
std::shared_ptr<const Made> engine_for(std::string_view pattern, const Options& options) {
  if constexpr (std::is_constructible_v<Made, std::string_view, Options>) {
    return std::make_shared<Made>(pattern, options);
  } else {
    return std::make_shared<Made>(pattern);
  }
}

/// What a drawing leaves out, and a count may want.
struct Manner {
  bool whole = false;
  bool may_skip = false;
};

template <typename Made, typename Question>
void watch(const Made& engine, Question search, Manner manner, const Listener& listener) {
  search.whole = manner.whole;
  std::vector<std::size_t> slots(2 * (groups_of(engine.machine).size() + 1));
  if constexpr (requires { search.slots; }) search.slots = slots;
  if constexpr (requires { engine.fast_path; }) {
    const auto first = first_characters(engine.machine);
    if (manner.may_skip && !manner.whole && engine.fast_path) search.first = first.get();
    return record(engine.machine, search, listener);
  }
  record(engine.machine, search, listener);
}

inline drawing::Description watched(const std::shared_ptr<const Engine>& engine,
                                    Manner manner) {
  drawing::Description description;
  description.has_threads = has_threads;
  description.start = engine->machine.start;
  description.state_count = engine->machine.states.size();
  description.groups = groups_of(engine->machine);
  description.ways_from = [=](std::size_t state) {
    return ways_from(engine->machine, state);
  };
  for (std::size_t state = 0; state < description.state_count; ++state) {
    for (const Way& way : description.ways_from(state)) {
      if (way.kind != Way::Kind::accept) ++description.transition_count;
    }
  }
  description.run = [=](std::string_view text, const Listener& listener) {
    watch(*engine, Search{.text = text}, manner, listener);
  };
  return description;
}

inline drawing::Description watched(std::string_view pattern, const Options& options,
                                    Manner manner) {
  return watched(engine_for(pattern, options), manner);
}

}  // namespace rx::trial
