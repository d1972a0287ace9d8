// The toy, with its main() under another name, and a way to see what that prints.
#pragma once

#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include <gtest/gtest.h>

#define main toy_main
#include "../../toy.cpp"  // NOLINT(bugprone-suspicious-include)
#undef main

// What the toy prints when given these arguments, and then its exit status.
inline std::string toy_says(std::vector<std::string> words) {
  words.insert(words.begin(), "toy");
  std::vector<char*> arguments(words.size() + 1);
  for (std::size_t index = 0; index < words.size(); ++index) {
    arguments[index] = words[index].data();
  }
  std::ostringstream printed;
  std::streambuf* const output = std::cout.rdbuf(printed.rdbuf());
  std::streambuf* const errors = std::cerr.rdbuf(printed.rdbuf());
  const int count = static_cast<int>(words.size());
  const int status = toy_main(count, arguments.data());  // This calls your main().
  std::cout.rdbuf(output);
  std::cerr.rdbuf(errors);
  return printed.str() + "status " + std::to_string(status);
}
