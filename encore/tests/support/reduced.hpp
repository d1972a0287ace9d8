// Reduced machines, for testing the fast paths one at a time.
#pragma once

#include <string>
#include <vector>

#include <gtest/gtest.h>

#include "machine/compiler.hpp"
#include "machine/reducers.hpp"
#include "match/runner.hpp"
#include "syntax/parser.hpp"

// A budget that no test uses up by accident.
constexpr std::size_t roomy = 1 << 20;

inline rx::Machine machine_for(std::string_view pattern) {
  return rx::reduce_epsilons(rx::compile(rx::parse(pattern)));
}

inline std::string trace_of(std::string_view pattern, std::string_view text) {
  return "pattern: " + std::string(pattern) +
         "\ntext: " + testing::PrintToString(std::string(text));
}

// Positions in pairs, as in "2..5 2..3". A "?" is one that is not known.
inline std::string in_pairs(const std::vector<std::size_t>& positions) {
  std::string result;
  for (std::size_t index = 0; index < positions.size(); ++index) {
    if (index > 0) result += index % 2 == 0 ? " " : "..";
    result += positions[index] == rx::unmarked ? "?" : std::to_string(positions[index]);
  }
  return result;
}

inline std::string shown(rx::Span span) {
  return in_pairs({span.begin, span.end});
}
