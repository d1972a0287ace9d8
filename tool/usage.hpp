// The commands and flags of all six stages, each with the stage that brings it. Both the
// argument parser and --help work from these tables.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rx::tool {

/// A word that may follow `rx`.
struct Command {
  std::string_view name;
  int stage;
  std::vector<std::string_view> required;  ///< The names of its operands.
  std::string_view optional;  ///< One more, or any number if it ends in three dots.
  std::string_view summary;
};

/// A flag, such as `--count`, whose letter is `c`.
struct Flag {
  std::string_view name;  ///< Such as `-I`, if it has no long one.
  char letter;  ///< Or 0.
  int stage;
  std::vector<std::string_view> commands;  ///< Those that take it. Empty means all.
  std::string_view summary;
  std::string_view value = {};  ///< The name of its value; in brackets if optional.
};

const std::vector<Command>& all_commands();
const std::vector<Flag>& all_flags();

/// Such as "v3 (branches)".
std::string stage_title(int stage);

/// Such as "rx grep PATTERN [FILE...]".
std::string synopsis(const Command& command);

/// Such as "draw, out".
std::string joined(const std::vector<std::string_view>& words);

/// What --help prints: all that this stage has, with examples.
std::string help_text();

}  // namespace rx::tool
