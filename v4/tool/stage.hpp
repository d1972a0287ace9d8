// What the commands need to know about the stage that they are built in.
#pragma once

#include "arguments.hpp"
#include "rx/regex.hpp"

namespace rx::tool {

/// From 1 to 6, or 7 for the encore.
int this_stage();

/// The options that the flags ask for.
Options engine_options(const Arguments& arguments);

/// The same options, made so that a line has the same matches alone and among others.
Options line_by_line(Options options);

}  // namespace rx::tool
