/// @file
/// A searcher changes as it learns, yet a Regex may be shared, so each thread of the
/// program borrows a searcher of its own. Covered by seats_test.cpp.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <optional>

#include "searcher.hpp"

namespace rx {

/// A pool of searchers for one machine, safe to use from many threads at once.
class Pool {
 public:
  /// A searcher takes as long to make as the runner does over about this many bytes.
  static constexpr std::size_t worth_a_searcher = 128;

  /// The runner's answer to `search`. `machine` must be the same each time.
  std::optional<Span> run(const Machine& machine, const Search& search) const;

 private:
  // A cache line each, so that threads at neighbouring seats do not slow each other.
  struct alignas(64) Seat {
    std::atomic<bool> taken = false;
    std::size_t bytes_offered = 0;  // before it had a searcher
    std::unique_ptr<Searcher> searcher;

    std::optional<Span> run(const Machine& machine, const Search& search);
  };

  mutable std::array<Seat, 64> seats_;
};

}  // namespace rx
