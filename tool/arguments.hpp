// Sorts the words of a command line into a command, its flags and its operands.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "stage/stage.hpp"

namespace rx::tool {

/// A flag's long name, and its value if it has one.
struct GivenFlag {
  std::string_view name;
  std::string value;
};

/// A command line that makes sense in this stage.
struct Arguments {
  std::string command;
  std::vector<std::string> operands;  ///< The pattern first, unless a flag gives it.
  std::vector<GivenFlag> in_order;
  std::map<std::string_view, std::string> flags;  ///< The last value of each.

  bool has(std::string_view flag) const { return flags.contains(flag); }
  bool has_pattern_flag() const { return has("--regexp") || has("--file"); }
  const std::string& pattern() const { return operands.at(0); }
};

/// Throws `std::invalid_argument`, naming the word at fault. Given `--help` or
/// `--version`, the rest may be missing.
Arguments parse_arguments(const std::vector<std::string>& words);

/// The options that the flags ask for.
Options engine_options(const Arguments& arguments);

}  // namespace rx::tool
