#include "grep/line_finder.hpp"

#include <algorithm>

namespace rx::tool {
namespace {

constexpr std::size_t quiet_before_skipping = 128;
constexpr std::size_t longest_quiet = 1 << 20;

}  // namespace

std::size_t LineFinder::first_match(std::string_view lines) {
  std::size_t at = 0;
  while ((at = skip(lines, at)) < lines.size()) {
    const std::string_view line = lines.substr(at, lines.find('\n', at) - at);
    if (matcher_.matches(line)) {
      quiet_ = 0;
      break;
    }
    at += line.size() + 1;
    quiet_ = std::min(quiet_ + line.size() + 1, longest_quiet);
  }
  return at;
}

// Passes over lines that cannot match. A match among many lines is only a hint, since it
// may run across a line's end, but no line before it can hold one.
//
// A search may read all that it is given and still report a match in the first line. So
// it is given only a few times what has just been passed, which keeps the total linear.
std::size_t LineFinder::skip(std::string_view lines, std::size_t from) {
  const Regex* regex = matcher_.hint();
  while (regex != nullptr && quiet_ >= quiet_before_skipping && from < lines.size()) {
    const std::size_t end =
        lines.find('\n', std::min(from + 8 * quiet_, lines.size() - 1));
    const std::string_view window = lines.substr(from, end - from);
    if (const auto hint = regex->find(window, 0)) {
      quiet_ = 0;
      const std::size_t line_feed = window.substr(0, hint->begin).rfind('\n');
      return line_feed == std::string_view::npos ? from : from + line_feed + 1;
    }
    from = end + 1;
    quiet_ = std::min(quiet_ + window.size() + 1, longest_quiet);
  }
  return from;
}

}  // namespace rx::tool
