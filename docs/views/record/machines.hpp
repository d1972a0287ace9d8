// A stage's machine for an example, before and after reduction.
#pragma once

#include "recorders.hpp"
#include "terms.hpp"

namespace rx::views {

using fitting::options_of;

inline tool::Options with_reduction(tool::Options options, bool is_on) {
  options.reduce_epsilons = is_on;
  return options;
}

inline Diagram diagram_of(std::string_view pattern, const tool::Options& options) {
  return drawing::make_diagram(pattern, tool::describe(pattern, options));
}

}  // namespace rx::views
