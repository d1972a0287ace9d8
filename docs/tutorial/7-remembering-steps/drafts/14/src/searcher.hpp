/// @file
/// Chooses among the fast paths. Covered by fast_paths_test.cpp.
#pragma once

#include "captures/one_pass.hpp"
#include "dfa/reverse.hpp"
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
  /// A copy would point into the original.
  Searcher(const Searcher&) = delete;

  /// The runner's answer to `search`.
  std::optional<Span> run(const Search& search) {
    if (search.slots.size() <= 2) return find_span(search);  // No group is wanted.
    const std::optional<Span> span = find_span(search);
    if (!span) return std::nullopt;
    return find_groups(search, *span);
  }

 private:
  std::optional<Span> find_span(const Search& search) {
    if (search.whole) return find_whole(search);
    if (at_end_ && !at_start_) return find_begin(search, search.text.size());
    const Span span = read_forward(forward_, search);
    if (span.end == nowhere) return std::nullopt;
    if (span.begin != nowhere || search.any_will_do) return span;
    return find_begin(search, span.end);
  }

  std::optional<Span> find_whole(const Search& search) {
    if (!longest_) longest_.emplace(machine_, tuning_.dfa_budget, Goal::Longest);
    if (read_forward(*longest_, search).end != search.text.size()) return std::nullopt;
    return Span{search.from, search.text.size()};
  }

  std::optional<Span> find_begin(const Search& search, std::size_t end) {
    if (has_resume_) return Runner(machine_, search).run();
    if (!backward_) {
      reversed_ = reversed(machine_);
      backward_.emplace(reversed_, tuning_.dfa_budget, Goal::Longest);
    }
    const std::size_t begin = read_backward(*backward_, search, end);
    if (begin == nowhere) return std::nullopt;
    return Span{begin, end};
  }

  std::optional<Span> find_groups(const Search& search, Span span) {
    if (!choices_) choices_.emplace(machine_);
    Verdict verdict = Verdict::GaveUp;
    if (is_one_pass_ && choices_->are_usable()) {
      verdict = run_one_pass(machine_, *choices_, search, span);
      is_one_pass_ = verdict != Verdict::GaveUp;
    }
    if (verdict == Verdict::Match) return span;
    Search from_begin = search;
    from_begin.from = span.begin;
    from_begin.at_resume = search.at_resume && span.begin == search.from;
    return Runner(machine_, from_begin).run();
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
  std::optional<Choices> choices_;
  bool is_one_pass_ = true;  // as far as we have seen
};

}  // namespace rx
