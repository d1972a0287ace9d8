// The views. Each is a file of its own, compiled against one stage's engine, with
// RX_STAGE set to its number. They need a valid pattern, and throw `TooLarge`, with
// the reason, for an example that they cannot show.
//
// The engine has events for its runner alone. So the other recorders call its functions
// a piece at a time, and read its private members, which -fno-access-control allows.
#pragma once

#include <string_view>

#include "scene.hpp"
#include "stage/stage.hpp"

namespace rx::views {

struct Example {
  std::string_view pattern;
  std::string_view text;
  tool::Options options;
};

/// The view called `name`. Each program that has views defines this.
Scene record(std::string_view name, const Example& example);

Scene record_parser(const Example& example);
Scene record_compiler(const Example& example);
Scene record_runner(const Example& example);
Scene record_backtracking(const Example& example);
Scene record_reducer(const Example& example);
Scene record_dfa(const Example& example);
Scene record_reverse(const Example& example);
Scene record_bounded(const Example& example);
Scene record_prefilter(const Example& example);
Scene record_teddy(const Example& example);

}  // namespace rx::views
