#include "grep/line_finder.hpp"

#include <algorithm>

#include "reading/decoder.hpp"
#include "system/vectors.hpp"

namespace rx::tool {
namespace {

// After this many hints in a row that pass over nothing, so many lines go without one.
constexpr std::size_t most_vain_hints = 4;
constexpr std::size_t lines_without_hints = 64;

// In bytes: a few lines.
constexpr std::size_t smallest_window = 256;

}  // namespace

std::string_view LineFinder::first_match(std::string_view lines) {
  std::size_t at = 0;
  while (at < lines.size()) {
    Span hint{at, lines.size()};  // As good as none, since it is not within a line.
    if (lines_alone_ > 0) {
      --lines_alone_;
    } else if (matcher_.hint() != nullptr) {
      hint = skip_to_hint(lines, at);
      if (at == lines.size()) break;
    }
    const std::size_t end = lines.find('\n', hint.begin);
    const std::string_view line = without_returns(lines.substr(at, end - at));
    const bool is_sure =
        hint.end - at <= line.size() &&
        has_extent(matcher_.extent(), line, {hint.begin - at, hint.end - at});
    if (is_sure || matcher_.matches(line)) return lines.substr(at, end + 1 - at);
    at = end + 1;
  }
  return lines.substr(at);
}

// Moves `at` past the lines that cannot match. A match among many lines is only a hint,
// since it may run across a line's end, but no line before it can hold one.
//
// A search may read all that it is given and still report a match in the first line. So
// it is given only a few times what has just been passed, which keeps the total linear.
Span LineFinder::skip_to_hint(std::string_view lines, std::size_t& at) {
  const std::size_t start = at;
  while (at < lines.size()) {
    const std::size_t size = smallest_window + 8 * std::max(gap_, at - start);
    const std::size_t end = lines.find('\n', std::min(at + size, lines.size() - 1));
    if (const auto found = matcher_.hint()->find(lines.substr(at, end - at), 0)) {
      const Span hint{at + found->begin, at + found->end};
      const std::size_t line_feed = find_last(lines.substr(at, found->begin), '\n');
      at += line_feed == std::string_view::npos ? 0 : line_feed + 1;
      gap_ = at - start;
      vain_hints_ = gap_ == 0 ? vain_hints_ + 1 : 0;
      if (vain_hints_ >= most_vain_hints) lines_alone_ = lines_without_hints;
      return hint;
    }
    at = end + 1;
  }
  gap_ = at - start;
  return {};
}

}  // namespace rx::tool
