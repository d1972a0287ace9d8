// What a new prefilter tells the DFA to read.
#pragma once

#include "prefilter/prefilter.hpp"
#include "support/reduced.hpp"

inline std::string stretch_of(std::string_view pattern, std::string_view text,
                              std::size_t from = 0) {
  const rx::Span stretch = rx::Prefilter(machine_for(pattern)).skip(text, from);
  return stretch.begin == std::string_view::npos ? "none" : shown(stretch);
}
