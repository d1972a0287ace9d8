// Races an engine against RE2 on a user's own patterns and texts.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "contender.hpp"

namespace bench {

// Prints a table for the patterns in a file, one a line. Returns whether `ours` gave
// RE2's answers. Throws `std::runtime_error` if the files leave nothing to race.
bool race_corpus(const Contender& ours, const std::string& patterns_path,
                 const std::vector<std::string>& text_paths, std::ostream& out);

}  // namespace bench
