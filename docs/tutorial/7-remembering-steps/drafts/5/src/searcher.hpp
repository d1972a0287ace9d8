/// @file
/// Chooses among the fast paths. Covered by fast_paths_test.cpp.
#pragma once

#include "dfa/search.hpp"
#include "match/runner.hpp"

namespace rx {

/// Settings that change how fast a search is, and never its answer.
struct Tuning {
  std::size_t dfa_budget = 12 << 20;  ///< In bytes, for each DFA.
};

/// Searches with one machine, and learns as it does so. It serves one caller at a time.
class Searcher {
 public:
  /// The machine must outlive the searcher.
  explicit Searcher(const Machine& machine, const Tuning& tuning = {})
      : machine_(machine), tuning_(tuning) {}

  /// The runner's answer to `search`.
  std::optional<Span> run(const Search& search) {
    if (search.whole) return Runner(machine_, search).run();
    const std::size_t end = read_forward(forward_, search);
    if (end == nowhere) return std::nullopt;
    if (search.any_will_do) return Span();  // The caller does not ask where.
    return Runner(machine_, search).run();
  }

 private:
  // The order matters: a member may be made from those above it.
  const Machine& machine_;
  Tuning tuning_;
  Dfa forward_{machine_, tuning_.dfa_budget};
};

}  // namespace rx
