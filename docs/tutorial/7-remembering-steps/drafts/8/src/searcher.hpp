/// @file
/// Chooses among the fast paths. Covered by fast_paths_test.cpp.
#pragma once

#include "dfa/reverse.hpp"
#include "dfa/search.hpp"
#include "machine/reducers.hpp"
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
  /// A copy would point into the original.
  Searcher(const Searcher&) = delete;

  /// The runner's answer to `search`.
  std::optional<Span> run(const Search& search) {
    if (search.slots.size() <= 2) return find_span(search);  // No group is wanted.
    const std::optional<Span> span = find_span(search);
    if (!span) return std::nullopt;
    return Runner(machine_, search).run();
  }

 private:
  std::optional<Span> find_span(const Search& search) {
    if (search.whole) return find_whole(search);
    if (at_end_ && !at_start_) return find_begin(search, search.text.size());
    const std::size_t end = read_forward(forward_, search);
    if (end == nowhere) return std::nullopt;
    if (search.any_will_do) return Span();  // The caller does not ask where.
    if (at_start_) return Span{search.from, end};
    return find_begin(search, end);
  }

  std::optional<Span> find_whole(const Search& search) {
    if (!longest_) longest_.emplace(machine_, tuning_.dfa_budget, Goal::Longest);
    if (read_forward(*longest_, search) != search.text.size()) return std::nullopt;
    return Span{search.from, search.text.size()};
  }

  std::optional<Span> find_begin(const Search& search, std::size_t end) {
    if (has_resume_) return Runner(machine_, search).run();
    if (!backward_) {
      reversed_ = reduce_epsilons(reversed(machine_));
      backward_.emplace(reversed_, tuning_.dfa_budget, Goal::Longest);
    }
    if (reversed_.has_epsilons) return Runner(machine_, search).run();
    const std::size_t begin = read_backward(*backward_, search, end);
    if (begin == nowhere) return std::nullopt;
    return Span{begin, end};
  }

  // The order matters: a member may be made from those above it.
  const Machine& machine_;
  Tuning tuning_;
  Dfa forward_{machine_, tuning_.dfa_budget};
  Machine reversed_;
  std::optional<Dfa> backward_;  // of `reversed_`
  bool has_resume_ = has_anchor(machine_, anchor::resume);
  bool at_start_ = is_anchored_at_start(machine_);
  bool at_end_ = is_anchored_at_end(machine_);
  std::optional<Dfa> longest_;
};

}  // namespace rx
