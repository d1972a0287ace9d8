// The six views. Each is a file of its own, compiled against one stage's engine. They
// throw `SyntaxError` and `TooLarge`.
//
// The engine has events for its runner alone. So the other recorders call its functions
// a piece at a time, and read its private members, which -fno-access-control allows.
#pragma once

#include <string_view>

#include <rx/regex.hpp>

#include "scene.hpp"

namespace rx::views {

struct Example {
  std::string_view pattern;
  std::string_view text;
  Options options;
};

Scene record_parser(const Example& example);
Scene record_compiler(const Example& example);
Scene record_runner(const Example& example);
Scene record_backtracking(const Example& example);
Scene record_reducer(const Example& example);
Scene record_dfa(const Example& example);

}  // namespace rx::views
