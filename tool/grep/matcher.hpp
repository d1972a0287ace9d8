// Matches a line against all of grep's patterns. A few are joined into one regex, and a
// long list is indexed.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "grep/alternative.hpp"
#include "grep/finder.hpp"
#include "grep/pattern_index.hpp"

namespace rx::tool {

/// Its index points into it, so it cannot be copied.
class Matcher {
 public:
  /// Throws a BadPattern for one that is past a limit.
  Matcher(std::vector<Alternative> alternatives, const Options& options, Extent extent);
  Matcher(const Matcher&) = delete;
  Matcher& operator=(const Matcher&) = delete;

  bool matches(std::string_view line);

  /// If there is one: a regex that finds a match in many lines wherever one has a match.
  /// What it finds within a line is a match there, if it has the extent.
  const Regex* hint() const { return hint_; }
  Extent extent() const { return extent_; }

  /// Reports the matches that are not empty, in a line that has a match. Where those of
  /// two patterns begin together, the longer wins.
  void each_match(std::string_view line, const std::function<void(const Match&)>& report);

 private:
  void join(const std::vector<std::string_view>& patterns);

  std::vector<Alternative> alternatives_;
  Options options_;
  Extent extent_;
  std::optional<PatternIndex> index_;  // For a short list, made when first needed.
  bool selects_by_index_ = false;
  std::vector<Finder> joined_;  // As few as can hold what the index does not select by.
  const Regex* hint_ = nullptr;
};

}  // namespace rx::tool
