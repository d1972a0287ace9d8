/// @file
/// What to tell someone who writes the syntax of another engine: what it means there, and
/// how to say it here. This only words errors. Covered by advice_test.cpp.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rx {

/// The error for `escape`, a backslash and one character, which `rest` follows.
std::string unknown_escape(std::string_view escape, std::string_view rest);

/// The error for the escape that opens `rest`, if brackets call for advice of their own.
std::optional<std::string> unknown_in_brackets(std::string_view rest);

}  // namespace rx
