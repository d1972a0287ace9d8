// Matches a line against all of grep's patterns.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stage/stage.hpp"

namespace rx::tool {

/// One valid pattern, with no \Q left open.
struct Alternative {
  std::string text;
  std::optional<std::size_t> length;  ///< In characters, if it is a plain string.
};

/// Gives the first match in a line that begins at or after a byte.
using Finder = std::function<std::optional<Match>(std::string_view, std::size_t)>;

class Matcher {
 public:
  /// How much of a line a match must be.
  enum class Extent { any_part, word, line };

  /// Throws a BadPattern for one that is past a limit.
  Matcher(std::vector<Alternative> alternatives, const Options& options, Extent extent);

  bool matches(std::string_view line) const;

  /// If there is one: a regex that finds a match in many lines wherever one has a match.
  const Regex* hint() const { return hint_.get(); }

  /// Reports the matches that are not empty, in a line that has a match. Where those of
  /// two patterns begin together, the longer wins.
  void each_match(std::string_view line, const std::function<void(const Match&)>& report);

 private:
  void make_finders();

  std::vector<Alternative> alternatives_;
  Options options_;
  Extent extent_;
  std::vector<SharedRegex> regexes_;  // As few as can hold all the alternatives.
  SharedRegex hint_;
  std::vector<Finder> finders_;  // Made when first needed.
};

}  // namespace rx::tool
