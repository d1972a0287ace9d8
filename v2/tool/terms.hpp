// The shared rx command includes no header of the engine, so it has types of its own.
// These turn the one kind into the other.
#pragma once

#include <rx/regex.hpp>

#include "stage/stage.hpp"

namespace rx::fitting {

inline Options options_of(const tool::Options& asked) {
  Options options;
  options.ignore_case = asked.ignore_case;
  options.dot_all = asked.dot_all;
  return options;
}

inline tool::BadPattern refusal(const SyntaxError& error, std::string_view pattern) {
  return {error.what(), pattern, error.offset()};
}

}  // namespace rx::fitting
