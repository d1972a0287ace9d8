// Two things that `rx match` prints, and that the public header does not offer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <rx/regex.hpp>

namespace rx::fitting {

/// Each group's name, or nothing, by number.
std::vector<std::string> group_names(std::string_view pattern, const Options& options);

/// A match of the whole of `text`, which must have one, and then each of its groups.
std::vector<std::optional<Match>> full_captures(std::string_view pattern,
                                                const Options& options,
                                                std::string_view text);

}  // namespace rx::fitting
