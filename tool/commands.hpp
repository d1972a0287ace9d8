// The rx command. Tested in tests/command_test.cpp.
#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"
#include "console.hpp"

namespace rx::tool {

/// The exit status.
enum class Status { success = 0, no_match = 1, error = 2 };

/// Does what `words`, the arguments after `rx`, ask for, and reports any error.
Status run(const std::vector<std::string>& words, Console& console);

// One function for each command. They leave their errors, as exceptions, to `run`.
Status match_command(const Arguments& arguments, Console& console);
Status grep_command(const Arguments& arguments, Console& console);
Status replace_command(const Arguments& arguments, Console& console);
Status ast_command(const Arguments& arguments, Console& console);
Status draw_command(const Arguments& arguments, Console& console);
Status out_command(const Arguments& arguments, Console& console);

}  // namespace rx::tool
