// Gathers grep's patterns from its operand, or from -e and -f.
#pragma once

#include <string>
#include <vector>

#include "arguments.hpp"
#include "console.hpp"
#include "grep/alternative.hpp"

namespace rx::tool {

/// The patterns, and what they need of a file.
struct Patterns {
  std::vector<Alternative> alternatives;
  Concerns concerns;
  std::vector<std::string> notes;
  std::vector<std::string> notes_if_not_found;
};

/// Throws a BadPattern, or `std::runtime_error` for a file that cannot be read.
Patterns gather_patterns(const Arguments& arguments, Console& console);

}  // namespace rx::tool
