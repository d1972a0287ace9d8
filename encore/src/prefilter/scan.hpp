/// @file
/// Skips text in which no match can begin, and backs off where that does not pay. Covered
/// by scan_test.cpp.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "prefilter/scan_plan.hpp"

namespace rx {

/// The scan of one machine, with a record of how well it has been doing. It tells time by
/// mileage: the number of bytes that all searches have covered.
class Scan {
 public:
  /// How far a search may jump.
  struct Jump {
    std::size_t to;  ///< No match begins before here. npos if none begins at all.
    std::size_t candidate;  ///< Asking again is no use until the search is past here.
  };

  /// Planning takes time, so it waits for a mileage of `warm_up`.
  Scan(const Machine& machine, Finder finder, std::size_t warm_up)
      : machine_(machine), finder_(finder), ready_at_(warm_up) {}

  /// The mileage before which skip() should not be called.
  std::size_t ready_at() const { return ready_at_; }

  /// Looks ahead from `from`, for a search that has no thread running.
  Jump skip(std::string_view text, std::size_t from, std::size_t mileage);

 private:
  std::size_t find_candidate(std::string_view text, std::size_t from) const;
  void keep_score(std::size_t skipped, std::size_t mileage);

  const Machine& machine_;
  Finder finder_;
  std::optional<ScanPlan> plan_;
  std::size_t ready_at_;
  std::size_t credit_ = 100;  // in bytes
};

}  // namespace rx
