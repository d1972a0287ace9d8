// grep -w: a match with no letter, digit, accent or _ on either side, in any script.
#pragma once

#include <string>

#include "grep/matcher.hpp"

namespace rx::tool {

/// A pattern that matches a line in which `pattern` can match as a word.
std::string as_word(const std::string& pattern);

/// Finds where it does so.
Finder word_finder(const std::string& pattern, const Options& options);

}  // namespace rx::tool
