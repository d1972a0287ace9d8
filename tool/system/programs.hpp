// Starting other programs: Graphviz, and the browser.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rx::tool {

/// What a program left behind.
struct ProgramResult {
  int status = 0;  ///< 0 for success
  std::string output;
  std::string errors;
};

/// Runs `command[0]`, found on the PATH, to its end, with `input` as its standard input.
/// No shell is involved. Returns nothing if the program is not installed.
std::optional<ProgramResult> run_program(const std::vector<std::string>& command,
                                         std::string_view input);

/// Shows the file in a browser and leaves it open. Returns false where there is none.
bool open_in_browser(const std::string& path);

}  // namespace rx::tool
