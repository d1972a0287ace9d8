// Looks up which patterns of a list a line could match, so that the engine runs only
// those. A pattern is not compiled until a line holds one of its keys.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "grep/alternative.hpp"
#include "grep/cases.hpp"
#include "grep/finder.hpp"
#include "grep/key_table.hpp"

namespace rx::tool {

class PatternIndex {
 public:
  /// A list of more patterns than this is long. It is quicker to look up than to run as
  /// one regex, and its plain strings are only compared, with no need of the engine.
  static constexpr std::size_t long_list = 100;

  /// `alternatives` must outlive the index. Throws a BadPattern for one past a limit.
  PatternIndex(const std::vector<Alternative>& alternatives, const Options& options,
               Extent extent);

  /// Whether so many lines hold a pattern's keys that `matches` leaves it out.
  bool is_weak(std::size_t pattern) const { return entries_[pattern].is_weak; }

  /// Whether any pattern but the weak ones matches `line`.
  bool matches(std::string_view line);

  /// Reports the matches that are not empty. Where those of two patterns begin together,
  /// the longer wins.
  void each_match(std::string_view line, const std::function<void(const Match&)>& report);

 private:
  struct Entry {
    bool is_plain = false;
    bool is_weak = false;
    std::uint64_t last_line = 0;  // On which it was run.
    std::unique_ptr<Finder> finder;
  };

  // The next match of a pattern, and what finds those after it, unless it is plain.
  struct Candidate {
    Match match;
    Finder* finder;
  };

  template <typename Visit>
  bool any_key_in(std::string_view line, const Visit& visit);
  std::optional<Match> plain_match(std::size_t pattern, std::string_view line,
                                   std::size_t begin) const;
  Finder* finder_not_yet_run(std::size_t pattern);

  const std::vector<Alternative>& alternatives_;
  Options options_;
  Extent extent_;
  Cases cases_;
  KeyTable table_;
  std::vector<std::size_t> keyless_;  // The patterns that any line could match.
  std::vector<Entry> entries_;  // By pattern.
  std::size_t finder_count_ = 0;
  std::uint64_t line_count_ = 0;

  // Of the current line, and kept for their memory:
  std::string sketch_;
  std::vector<Candidate> candidates_;
};

}  // namespace rx::tool
