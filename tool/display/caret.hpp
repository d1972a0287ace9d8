// Points at a place in a pattern.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace rx::tool {

/// Two indented lines: the pattern, and a caret under the character that holds byte
/// `offset`, or just past the end. A long pattern is cut down to the part around it.
std::string caret_display(std::string_view pattern, std::size_t offset);

}  // namespace rx::tool
