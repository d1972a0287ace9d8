// Connects the command to the real arguments and streams of a process.
#pragma once

namespace rx::tool {

/// Takes the arguments of `main`, and returns the exit status.
int run_process(int count, char** arguments);

}  // namespace rx::tool
