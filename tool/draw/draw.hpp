// What `rx draw` and `rx out` do. Tested by tests/draw_test.cpp.
//
// Every function here throws a BadPattern, or std::runtime_error, with a message for the
// user, when the drawing is too large or Graphviz is missing.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "draw/model/diagram.hpp"
#include "stage/stage.hpp"

namespace rx::tool {

/// The format that `--format` calls `name`. Throws, listing the names, if there is none.
Format format_named(std::string_view name);

/// Any machine, given its diagram, and its run on `text` if there is one.
std::string draw(const drawing::Description& machine, const drawing::Diagram& diagram,
                 std::optional<std::string_view> text, Format format);

/// The same for this stage's machine of `pattern`.
inline std::string draw(std::string_view pattern, std::optional<std::string_view> text,
                        const Options& options, Format format) {
  const drawing::Description machine = describe(pattern, options);
  return draw(machine, make_diagram(pattern, machine), text, format);
}

}  // namespace rx::tool
