// What grep -w takes for part of a word: a letter, digit, accent or _, in any script.
#pragma once

#include <optional>
#include <string_view>

#include "stage/stage.hpp"

namespace rx::tool {

/// If a character on either side of `match` is part of a word: a range of such
/// characters that holds it.
std::optional<Range> word_beside(std::string_view line, Span match);

}  // namespace rx::tool
