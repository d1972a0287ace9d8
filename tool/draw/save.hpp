// Puts a page where `rx out` was told to. Tested by tests/draw_test.cpp.
#pragma once

#include <filesystem>
#include <string_view>

namespace rx::tool {

/// Writes `page` to `file`, whole or not at all, and returns the path that it used. Makes
/// missing folders, adds a missing `.html`, and refuses any other extension. Throws
/// `std::runtime_error`, with a message for the user.
std::filesystem::path save_page(std::string_view page, std::filesystem::path file);

}  // namespace rx::tool
