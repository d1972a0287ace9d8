// A pattern's tree as text.
#pragma once

#include <string>
#include <string_view>

#include "stage/syntax.hpp"

namespace rx::tool {

/// One line for each node of the tree of `pattern`, children indented under their parent.
std::string tree_text(const Syntax& syntax, std::string_view pattern);

/// The same tree with each operator after its operands, and no line end.
std::string postfix_text(const Syntax& syntax, std::string_view pattern);

}  // namespace rx::tool
