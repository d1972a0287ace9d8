#include "grep/line_finder.hpp"

#include <algorithm>

#include "reading/decoder.hpp"

namespace rx::tool {
namespace {

// After this many hints in a row that pass over nothing, so many lines go without one.
constexpr std::size_t most_vain_hints = 4;
constexpr std::size_t lines_without_hints = 64;

// In bytes: a few lines.
constexpr std::size_t smallest_window = 256;

}  // namespace

std::string_view LineFinder::first_match(std::string_view lines) {
  while (!lines.empty()) {
    std::optional<Match> hint;
    if (lines_alone_ > 0) {
      --lines_alone_;
    } else if (matcher_.hint() != nullptr && !(hint = skip_to_hint(lines))) {
      break;
    }
    const std::string_view from_line = lines;
    const std::string_view line = take_line(lines);
    const bool is_sure =
        hint && hint->end <= line.size() && has_extent(matcher_.extent(), line, *hint);
    if (is_sure || matcher_.matches(line)) {
      return from_line.substr(0, from_line.size() - lines.size());
    }
  }
  return lines;
}

// Takes off the lines that cannot match. A match among many lines is only a hint, since
// it may run across a line's end, but no line before it can hold one.
//
// A search may read all that it is given and still report a match in the first line. So
// it is given only a few times what has just been passed, which keeps the total linear.
std::optional<Match> LineFinder::skip_to_hint(std::string_view& lines) {
  for (std::size_t passed = 0; !lines.empty();) {
    const std::size_t size = smallest_window + 8 * std::max(gap_, passed);
    const std::size_t end = lines.find('\n', std::min(size, lines.size() - 1));
    if (const auto hint = matcher_.hint()->find(lines.substr(0, end), 0)) {
      const std::size_t line_feed = lines.substr(0, hint->begin).rfind('\n');
      const std::size_t start = line_feed == std::string_view::npos ? 0 : line_feed + 1;
      lines.remove_prefix(start);
      gap_ = passed + start;
      vain_hints_ = gap_ == 0 ? vain_hints_ + 1 : 0;
      if (vain_hints_ >= most_vain_hints) lines_alone_ = lines_without_hints;
      return Match{hint->begin - start, hint->end - start, hint->text};
    }
    lines.remove_prefix(end + 1);
    passed += end + 1;
    if (lines.empty()) gap_ = passed;
  }
  return std::nullopt;
}

}  // namespace rx::tool
