// Which drawing a command line asks for.
#pragma once

#include "arguments.hpp"
#include "draw/draw.hpp"

namespace rx::tool {

/// The text to run the machine on, if there is one.
inline std::optional<std::string_view> text_of(const Arguments& arguments) {
  if (arguments.operands.size() < 2) return std::nullopt;
  return arguments.operands[1];
}

std::string drawing_for(const Arguments& arguments, Format format);

}  // namespace rx::tool
