/// @file
/// A searcher changes as it learns, yet a Regex may be shared. So each thread of the
/// program borrows a searcher of its own. Covered by pool_test.cpp.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <optional>

#include "machine/survey.hpp"
#include "match/runner.hpp"
#include "searcher.hpp"

namespace rx {

/// The searchers of one machine. It is safe to use from many threads at once.
class Pool {
 public:
  /// A searcher takes as long to make as the runner does over about this many bytes.
  static constexpr std::size_t worth_a_searcher = 128;

  /// The machine must outlive the pool.
  explicit Pool(const Machine& machine) : machine_(machine) {
    if (!is_anchored_at_start(machine)) return;
    needs_text_start_ = !has_anchor(machine, anchor::resume);
    first_bytes_.reset();
    for (const Transition& transition : machine.states[machine.start].transitions) {
      first_bytes_ |= transition.set ? bytes_of(*transition.set) : ~Bytes();
    }
  }

  /// The runner's answer to `search`.
  std::optional<Span> run(const Search& search) {
    if (needs_text_start_ && search.from > 0) return std::nullopt;
    if (search.from < search.text.size() &&
        !first_bytes_[static_cast<unsigned char>(search.text[search.from])]) {
      return std::nullopt;
    }
    return borrow_and_run(search);
  }

 private:
  // Each has a cache line to itself, so that its neighbours do not slow it.
  struct alignas(64) Entry {
    std::atomic<bool> is_lent = false;
    std::size_t bytes_offered = 0;  // before it had a searcher
    std::unique_ptr<Searcher> searcher;
  };

  // Hands an entry back when it goes out of scope.
  struct Loan {
    Entry& entry;
    ~Loan() { entry.is_lent.store(false, std::memory_order_release); }
  };

  [[gnu::noinline]] std::optional<Span> borrow_and_run(const Search& search) {
    // A thread goes back to the entry that it had last, so threads soon stop meeting.
    thread_local std::size_t usual = 0;
    for (std::size_t tried = 0; tried < entries_.size(); ++tried) {
      Entry& entry = entries_[usual];
      if (!entry.is_lent.exchange(true, std::memory_order_acquire)) {
        const Loan loan{entry};
        return run_with(entry, search);
      }
      usual = (usual + 1) % entries_.size();
    }
    return Runner(machine_, search).run();
  }

  std::optional<Span> run_with(Entry& entry, const Search& search) try {
    if (!entry.searcher) {
      entry.bytes_offered += search.text.size() - search.from + 1;
      if (entry.bytes_offered <= worth_a_searcher) return Runner(machine_, search).run();
      entry.searcher = std::make_unique<Searcher>(machine_);
    }
    return entry.searcher->run(search);
  } catch (...) {
    entry.searcher.reset();  // It may be half changed.
    throw;
  }

  const Machine& machine_;
  bool needs_text_start_ = false;
  Bytes first_bytes_ = ~Bytes();  // those that can be at `from` if there is a match
  std::array<Entry, 64> entries_;
};

}  // namespace rx
