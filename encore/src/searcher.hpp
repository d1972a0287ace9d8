/// @file
/// Puts the fast paths together, and turns to the runner when one of them gives up.
/// Covered by fast_paths_test.cpp.
#pragma once

#include <optional>

#include "captures/backtracker.hpp"
#include "dfa/alphabet.hpp"
#include "dfa/dfa.hpp"
#include "dfa/passes.hpp"
#include "match/search.hpp"
#include "prefilter/scan.hpp"

namespace rx {

/// Sizes that change how fast a search is, and never its answer.
struct Tuning {
  std::size_t forward_budget = 12 << 20;  ///< Bytes for the forward DFA.
  std::size_t backward_budget = 3 << 20;  ///< Bytes for the backward DFA.
  std::size_t backtrack_budget = 2 << 20;  ///< Span length times machine size.
  std::size_t warm_up = 2000;  ///< Bytes to search before planning a scan.
  Finder finder = fastest_finder();  ///< How to scan.
};

/// Searches with one machine, and gets faster as it learns. It serves one thread of the
/// program at a time.
class Searcher {
 public:
  /// The machine must outlive the searcher.
  explicit Searcher(const Machine& machine, const Tuning& tuning = {});
  Searcher(const Searcher&) = delete;
  Searcher& operator=(const Searcher&) = delete;

  /// The runner's answer to `search`.
  std::optional<Span> run(const Search& search);

 private:
  Pass find_end(const Search& search);
  void scan_and_read(const Search& search, Pass& pass, std::uint32_t stop);
  Row start(const Search& search, std::size_t position);
  std::optional<Pass> read_back(std::string_view text, Span span);
  std::optional<Span> run_plainly(const Search& search);

  const Machine& machine_;
  Tuning tuning_;
  bool tied_to_start_;  // every match begins at `from`, or at the start of the text
  bool tied_to_end_;  // every match ends at the end of the text
  std::size_t resting_ = 0;  // the bytes left to the runner after a DFA has thrashed
  Alphabet alphabet_;
  Dfa forward_;
  Scan scan_;
  // These are made when they are first needed.
  std::optional<Machine> reversed_;
  std::optional<Dfa> backward_;
  std::optional<Backtracker> backtracker_;
};

}  // namespace rx
