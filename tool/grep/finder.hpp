// Has the engine match one pattern in a line: anywhere, as a word (-w) or whole (-x).
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "grep/words.hpp"
#include "stage/stage.hpp"

namespace rx::tool {

/// How much of a line a match must be.
enum class Extent { any_part, word, line };

/// Whether `match` is as much of `line` as that.
inline bool has_extent(Extent extent, std::string_view line, Span match) {
  if (extent == Extent::line) return match.end - match.begin == line.size();
  return extent == Extent::any_part || !word_beside(line, match);
}

class Finder {
 public:
  /// Throws a BadPattern for one that is past a limit.
  Finder(std::string pattern, const Options& options, Extent extent);

  /// Throws the BadPattern now, if -w could take the pattern past a limit later.
  void check_limits() const;

  /// For one of a long list: -w does without the engine's caches until a line is long.
  void be_frugal() { is_frugal_ = true; }

  /// The pattern as it stands, whatever the extent.
  const Regex& regex() const { return *regex_; }

  bool matches(std::string_view line);

  /// The first match that is not empty and begins at or after `from`. Not for -x.
  std::optional<Match> next(std::string_view line, std::size_t from);

 private:
  std::optional<Match> find(std::string_view line, std::size_t from);
  std::optional<Match> find_fenced(std::string_view line, std::size_t from);
  SharedRegex fenced(bool at_start) const;

  std::string pattern_;
  Options options_;
  Extent extent_;
  SharedRegex regex_;
  bool is_frugal_ = false;

  // For -w, and made when first needed:
  std::string letters_ = R"(\w)";  // The parts of words that the fences know.
  SharedRegex fenced_at_start_;
  SharedRegex fenced_later_;
};

}  // namespace rx::tool
