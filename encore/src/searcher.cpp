#include "searcher.hpp"

#include <algorithm>

#include "dfa/reverse.hpp"
#include "match/runner.hpp"

namespace rx {
namespace {

constexpr std::size_t npos = std::string_view::npos;

bool is_tied_to_start(const Machine& machine) {
  const std::vector<Transition>& first = machine.states[machine.start].transitions;
  return std::all_of(first.begin(), first.end(), [](const Transition& way) {
    return (way.anchors & (anchor::text_start | anchor::resume)) != 0;
  });
}

bool is_tied_to_end(const Machine& machine) {
  for (const State& state : machine.states) {
    for (const Transition& way : state.transitions) {
      if (way.accepts() && !(way.anchors & anchor::text_end)) return false;
    }
  }
  return true;
}

}  // namespace

Searcher::Searcher(const Machine& machine, const Tuning& tuning)
    : machine_(machine),
      tuning_(tuning),
      tied_to_start_(is_tied_to_start(machine)),
      tied_to_end_(is_tied_to_end(machine)),
      alphabet_(machine),
      forward_(machine, alphabet_, tuning.forward_budget),
      scan_(machine, tuning.finder, tuning.warm_up) {}

// First the end, then the start, then the groups: each only if the search needs it.
std::optional<Span> Searcher::run(const Search& search) {
  if (resting_ > 0) return run_plainly(search);
  if (forward_.mileage() + search.text.size() > 100 * tuning_.warm_up) alphabet_.widen();
  const Pass pass = find_end(search);
  if (pass.flags & Step::thrashing) {
    resting_ = tuning_.forward_budget / 8;
    return run_plainly(search);
  }
  Span span{pass.eldest, pass.matched};
  if (span.end == npos) return std::nullopt;
  if (search.whole && span.end != search.text.size()) return std::nullopt;
  if (search.any_will_do) return span;

  if (pass.flags & Step::younger) {
    const std::optional<Pass> back = read_back(search.text, span);
    if (!back) return run_plainly(search);
    span.begin = back->matched;
  }
  if (search.slots.size() <= 2) return span;  // There is no group but the whole match.

  if (!backtracker_) backtracker_.emplace(machine_, alphabet_, tuning_.backtrack_budget);
  if (backtracker_->run(search, span)) return span;
  Search from_begin = search;
  from_begin.from = span.begin;
  from_begin.at_resume = search.at_resume && span.begin == search.from;
  return run_plainly(from_begin);
}

Pass Searcher::find_end(const Search& search) {
  Pass pass{forward_, alphabet_, search.text, search.from};
  const bool may_skip = !tied_to_start_ && !search.whole;
  if (may_skip && tied_to_end_) {
    // No match can begin to the left of where the backward DFA runs out of threads.
    const std::optional<Pass> back =
        read_back(search.text, {search.from, search.text.size()});
    if (back) pass.position = back->position;
  }
  pass.row = start(search, pass.position);
  const std::uint32_t stop =
      search.any_will_do && !search.whole ? Step::matched : Step::done;
  if (may_skip) {
    scan_and_read(search, pass, stop);
  } else {
    pass.forward(stop);
  }
  return pass;
}

// Whenever the DFA has no thread, the scan may move it on.
void Searcher::scan_and_read(const Search& search, Pass& pass, std::uint32_t stop) {
  do {
    std::size_t busy_until = pass.position;
    if (forward_.mileage() < scan_.ready_at()) {
      busy_until += scan_.ready_at() - forward_.mileage();
    } else {
      const Scan::Jump jump = scan_.skip(search.text, pass.position, forward_.mileage());
      forward_.add_mileage(std::min(jump.to, search.text.size()) - pass.position);
      if (jump.to == npos) return;
      pass.position = jump.to;
      pass.row = start(search, jump.to);
      busy_until = jump.candidate + 1;
    }
    pass.forward(stop | Step::idle, busy_until);
  } while (pass.flags & Step::idle && !(pass.flags & Step::thrashing));
}

Row Searcher::start(const Search& search, std::size_t position) {
  const Dfa::Goal goal = search.whole     ? Dfa::Goal::Longest
                         : tied_to_start_ ? Dfa::Goal::Anchored
                                          : Dfa::Goal::Leftmost;
  return forward_.start(goal, kind_before(search.text, position),
                        search.at_resume && position == search.from);
}

// Reads `span` from right to left. Returns nothing if the backward DFA thrashes.
std::optional<Pass> Searcher::read_back(std::string_view text, Span span) {
  if (!reversed_) reversed_ = reversed(machine_);
  if (!backward_) backward_.emplace(*reversed_, alphabet_, tuning_.backward_budget);
  Pass pass{*backward_, alphabet_, text, span.end};
  pass.row = backward_->start(Dfa::Goal::Longest, kind_after(text, span.end), false);
  pass.backward(span.begin);
  if (!(pass.flags & Step::thrashing)) return pass;
  resting_ = tuning_.backward_budget / 8;
  return std::nullopt;
}

std::optional<Span> Searcher::run_plainly(const Search& search) {
  const std::optional<Span> span = Runner(machine_, search).run();
  resting_ -=
      std::min(resting_, (span ? span->end : search.text.size()) - search.from + 1);
  return span;
}

}  // namespace rx
