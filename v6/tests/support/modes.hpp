// The ways in which this stage can run a pattern. They must all give the same answers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <gtest/gtest.h>
#include <rx/regex.hpp>

inline std::vector<rx::Options> modes_of(rx::Options options) {
  std::vector<rx::Options> modes(3, options);
  modes[1].fast_paths = modes[2].fast_paths = false;
  modes[2].reduce_epsilons = false;
  return modes;
}

// Calls `check` with `pattern` compiled in each mode. A failure names pattern and text.
template <typename Check>
void in_each_mode(std::string_view pattern, std::string_view text, rx::Options options,
                  Check check) {
  SCOPED_TRACE("pattern: " + std::string(pattern) +
               "\ntext: " + testing::PrintToString(std::string(text)));
  for (const rx::Options& mode : modes_of(options)) {
    SCOPED_TRACE(mode.fast_paths        ? "fast paths"
                 : mode.reduce_epsilons ? "reduced"
                                        : "unreduced");
    try {
      const rx::Regex regex(pattern, mode);
      // A fast path is free to hold back until it has been used. Any other text might be
      // turned away at its first byte, and so not count.
      for (int round = 0; mode.fast_paths && round < 200; ++round) regex.is_match("");
      check(regex);
    } catch (const rx::SyntaxError& error) {
      ADD_FAILURE() << "expected an answer, but the pattern was refused: "
                    << error.what();
    }
  }
}
