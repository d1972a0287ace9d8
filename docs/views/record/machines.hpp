// A stage's machine for an example, before and after reduction.
#pragma once

#include "recorders.hpp"

namespace rx::views {

/// A template, since only later stages have the option.
template <typename AnyOptions>
AnyOptions with_reduction(AnyOptions options, [[maybe_unused]] bool is_on) {
  if constexpr (requires { options.reduce_epsilons; }) options.reduce_epsilons = is_on;
  return options;
}

inline Diagram diagram_of(std::string_view pattern, const Options& options) {
  return drawing::make_diagram(pattern, drawing::describe(pattern, options));
}

}  // namespace rx::views
