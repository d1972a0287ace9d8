/// @file
/// Skips text in which no match can begin. Covered by prefilter_test.cpp.
#pragma once

#include "prefilter/cut.hpp"
#include "prefilter/finder.hpp"
#include "prefilter/fingerprint.hpp"
#include "prefilter/literal.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// Looks for something that every match of one machine has.
class Prefilter {
 public:
  /// Chooses what to look for.
  explicit Prefilter(const Machine& machine, bool use_vectors = has_vectors()) {
    if (machine.has_epsilons) return;
    add_plan(machine, {first_transitions(machine), Bytes()}, use_vectors);
    if (plans_.empty()) return;
    literal_size_ = literal_size_of(machine, longest_fingerprint);
    if (literal_size_ == 0 && !plans_[0].finder.is_rare_enough()) {
      look_inside(machine, use_vectors);
    }
    scores_.add(cost::dfa_byte);  // The last plan is to rest.
  }
  /// A copy would point into the original.
  Prefilter(const Prefilter&) = delete;

  /// If the pattern is only a literal, which the fingerprint has whole: its size. Or 0.
  std::size_t literal_size() const { return literal_size_; }

  /// Whether that literal is at `position`.
  bool has_literal_at(std::string_view text, std::size_t position) const {
    return literal_size_ > 0 && fits(plans_[0].finder.fingerprint(), text, position);
  }

  /// A stretch that the DFA must read. No match begins between `from` and there. It
  /// begins at npos if there is no match at all.
  [[gnu::always_inline]] Span skip(std::string_view text, std::size_t from) {
    if (plans_.empty()) return {from, text.size()};
    if (scores_.is_turn_over()) {
      const std::size_t next = scores_.next_turn();
      plan_ = next < plans_.size() ? &plans_[next] : nullptr;
    }
    if (!plan_) return {from, std::min(from + rest_length, text.size())};
    const std::size_t candidate = plan_->finder.find(text, from, scores_);
    if (candidate == npos) {
      scores_.note(text.size() - from, 0);
      return {npos, npos};
    }
    const Bytes& lead_in = plan_->lead_in;
    std::size_t begin = candidate;
    while (begin > from && lead_in[byte_at(text, begin - 1)]) --begin;
    while (begin > from && is_continuation(text[begin])) --begin;
    return {begin, candidate + 1};
  }

  /// Notes that a search has got through `part`, of which the DFA read all from `begin`
  /// on.
  void note(Span part, std::size_t begin, bool matched) {
    Cost spent = (part.end - begin) * cost::dfa_byte;
    if (plan_) spent += plan_->finder.candidate_cost();
    if (plan_ && !matched) spent += cost::false_alarm;
    scores_.note(part.end - part.begin, spent);
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;
  // A rest hands the DFA stretches of this many bytes.
  static constexpr std::size_t rest_length = 2048;

  // Something to look for, and what a match can have before it.
  struct Plan {
    Finder finder;
    Bytes lead_in;
  };

  void add_plan(const Machine& machine, const Cut& cut, bool use_vectors) {
    Fingerprint fingerprint = fingerprint_of(machine, cut.crossing);
    if (fingerprint.empty()) return;
    plans_.push_back({Finder(std::move(fingerprint), use_vectors), cut.lead_in});
    scores_.add(plans_.back().finder.guess());
  }

  void look_inside(const Machine& machine, bool use_vectors) {
    const std::vector<std::size_t> distances = distances_of(machine);
    const std::size_t distance = cheapest_of(estimates_of(machine, distances));
    if (distance == 0) return;
    add_plan(machine, cut_at(machine, distances, distance), use_vectors);
  }

  std::vector<Plan> plans_;
  Plan* plan_ = nullptr;  // whose turn it is, or null in a rest
  Scoreboard scores_;
  std::size_t literal_size_ = 0;
};

}  // namespace rx
