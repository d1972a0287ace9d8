/// @file
/// Finds out which of several plans is the cheapest, by using them. Covered by
/// backing_off_test.cpp.
#pragma once

#include <utility>
#include <vector>

#include "prefilter/costs.hpp"

namespace rx {

/// Gives each turn to the plan that has cost least for each byte.
class Scoreboard {
 public:
  /// Adds a plan. We expect it to cost `guess` for each byte.
  void add(Cost guess) { scores_.push_back({guess_weight, guess_weight * guess}); }

  /// Notes that the plan whose turn it is has got through `bytes`, at that cost.
  void note(std::size_t bytes, Cost cost) {
    bytes_ += bytes;
    spent_ += cost;
  }

  /// Whether the turn has had its time.
  bool is_turn_over() const { return spent_ >= turn_; }

  /// Ends the turn, and returns the number of the plan that has the next.
  [[gnu::noinline]] std::size_t next_turn() {
    Score& last = scores_[leader_];
    last.bytes += std::exchange(bytes_, 0);
    last.cost += std::exchange(spent_, 0);
    for (std::size_t plan = 0; plan < scores_.size(); ++plan) {
      if (scores_[plan].per_byte() < scores_[leader_].per_byte()) leader_ = plan;
    }
    // The more we know of a plan, the less often we need to look again.
    turn_ = shortest_turn + scores_[leader_].cost / turns_in_a_score;
    return leader_;
  }

 private:
  // A guess counts for as much as this many bytes of experience.
  static constexpr std::uint64_t guess_weight = 1000;
  // Long enough that choosing the next plan adds little to it.
  static constexpr Cost shortest_turn = 256 * cost::dfa_byte;
  // A turn adds about one part in this many to its plan's score.
  static constexpr Cost turns_in_a_score = 8;

  struct Score {
    std::uint64_t bytes;
    Cost cost;
    Cost per_byte() const { return cost / bytes; }
  };

  std::vector<Score> scores_;
  std::size_t leader_ = 0;  // the plan whose turn it is
  std::uint64_t bytes_ = 0;  // in this turn
  Cost spent_ = 0;  // in this turn
  Cost turn_ = 0;  // what it may spend
};

}  // namespace rx
