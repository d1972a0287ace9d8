// Runs the rx command inside the test, on a string for standard input.
#pragma once

#include <gtest/gtest.h>

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "commands.hpp"

namespace rx::tool {

using Words = std::vector<std::string>;

struct Result {
  std::string output;
  std::string errors;
  int status = 0;
};

inline Result run_rx(const Words& words, std::string_view input = "",
                     bool coloured = false) {
  Result result;
  const auto read = [&](char* into, std::size_t size) {
    const std::size_t count = input.copy(into, size);
    input.remove_prefix(count);
    return count;
  };
  Console console{read, Output([&](auto text) { result.output += text; }, coloured),
                  Output([&](auto text) { result.errors += text; }, false)};
  result.status = static_cast<int>(run(words, console));
  return result;
}

struct Case {
  Words words;
  std::string output;
  int status = 0;
};

inline void check(const std::vector<Case>& cases, std::string_view input = "") {
  for (const Case& row : cases) {
    const Result result = run_rx(row.words, input);
    SCOPED_TRACE("rx " + testing::PrintToString(row.words) + "\n" + result.errors);
    EXPECT_EQ(result.output, row.output);
    EXPECT_EQ(result.status, row.status);
  }
}

/// Each case's `output` is a part of the message that it should fail with.
inline void check_errors(const std::vector<Case>& cases) {
  for (const Case& row : cases) {
    const Result result = run_rx(row.words);
    SCOPED_TRACE("rx " + testing::PrintToString(row.words) + "\n" + result.errors);
    EXPECT_NE(result.errors.find(row.output), std::string::npos) << row.output;
    EXPECT_EQ(result.output, "");
    EXPECT_EQ(result.status, 2);
  }
}

}  // namespace rx::tool
