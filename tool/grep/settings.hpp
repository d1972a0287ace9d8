// What grep's flags ask for, once those that override each other are settled.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include "arguments.hpp"

namespace rx::tool {

struct Settings {
  /// What is printed about a file.
  enum class Report { lines, count, name_if_found, name_if_not_found, nothing };

  /// The value of --include, --exclude or --exclude-dir.
  struct Glob {
    std::string text;
    bool includes;
  };

  /// Throws `std::invalid_argument` for a bad value, or flags that cannot go together.
  explicit Settings(const Arguments& arguments);

  std::vector<std::string> files;  ///< The operands that are not a pattern.
  std::vector<Glob> file_globs;
  std::vector<Glob> folder_globs;
  Report report = Report::lines;
  bool inverted;
  bool numbered;
  bool only_matching;
  bool follows_links;
  bool recursive;
  bool skips_binary;
  bool no_messages;
  bool names_operands;  ///< Whether a line starts with its file's name,
  bool names_found_files;  ///< and the same for a file found in a folder.
  std::uint64_t most = std::numeric_limits<std::uint64_t>::max();  ///< Lines, in a file.
  std::uint64_t lines_before = 0;
  std::uint64_t lines_after = 0;
  bool separates_groups = false;
};

}  // namespace rx::tool
