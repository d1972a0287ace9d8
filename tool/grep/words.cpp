#include "grep/words.hpp"

#include <algorithm>

#include "reading/encodings.hpp"

namespace rx::tool {
namespace {

// 0-9, A-Z, _ and a-z.
constexpr int ascii_ranges = 4;

std::optional<Range> word_range_of(char32_t code) {
  if (code < '0') return std::nullopt;  // Spares the search for a space, comma or stop.
  static const Ranges ranges = read_syntax(R"([\pL\pM\p{Nd}\p{Nl}_])", {}).nodes[0].set;
  const auto end = code <= 'z' ? ranges.begin() + ascii_ranges : ranges.end();
  const auto found = std::partition_point(ranges.begin(), end,
                                          [&](Range range) { return range.last < code; });
  if (found == ranges.end() || code < found->first) return std::nullopt;
  return *found;
}

}  // namespace

std::optional<Range> word_beside(std::string_view line, Span match) {
  if (match.begin > 0) {
    const auto before = word_range_of(last_character(line.substr(0, match.begin)).code);
    if (before) return before;
  }
  if (match.end == line.size()) return std::nullopt;
  return word_range_of(first_character(line.substr(match.end)).code);
}

}  // namespace rx::tool
