// What `rx draw` and `rx out` do. Tested by tests/tool/draw_test.cpp.
//
// Every function here throws SyntaxError for a bad pattern, and std::runtime_error, with
// a message for the user, when the drawing is too large, Graphviz is missing or a file
// cannot be written.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "draw/model/diagram.hpp"

namespace rx::tool {

enum class Format { text, dot, mermaid, svg, html };

/// The format that `--format` calls `name`. Throws, listing the names, if there is none.
Format format_named(std::string_view name);

/// The machine of `pattern`, and its run on `text` if there is one.
std::string draw(std::string_view pattern, std::optional<std::string_view> text,
                 const Options& options, Format format);

/// The same for any machine, given its diagram.
std::string draw(const drawing::Description& machine, const drawing::Diagram& diagram,
                 std::optional<std::string_view> text, Format format);

/// Writes `page` to `file`, whole or not at all, and returns the path that it used. Makes
/// missing folders, adds a missing `.html`, and refuses any other extension.
std::filesystem::path save_page(std::string_view page, std::filesystem::path file);

}  // namespace rx::tool
