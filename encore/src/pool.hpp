/// @file
/// A searcher changes as it learns, yet a Regex may be shared. So each thread of the
/// program borrows a searcher of its own. Covered by pool_test.cpp.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <optional>

#include "machine/anchoring.hpp"
#include "match/runner.hpp"
#include "searcher.hpp"
#include "text/byte_set.hpp"

namespace rx {

/// The searchers of one machine. It is safe to use from many threads at once.
class Pool {
 public:
  /// A searcher takes as long to make as the runner does over about this many bytes.
  static constexpr std::size_t worth_a_searcher = 128;

  /// The place for one searcher. It has a cache line to itself, so that its neighbours do
  /// not slow it.
  struct alignas(64) Entry {
    std::atomic<bool> is_lent = false;  ///< Whether a thread is using it.
    std::size_t bytes_offered = 0;  ///< Before it had a searcher.
    std::unique_ptr<Searcher> searcher;  ///< Null until it is worth making.
  };

  /// Hands an entry back when it goes out of scope.
  struct Loan {
    Entry& entry;  ///< What has been lent.
    ~Loan() { entry.is_lent.store(false, std::memory_order_release); }
  };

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
    return run_in_this_thread(search);
  }

  /// An entry that no one else is using. There is always one more.
  Loan borrow() {
    // A thread goes back to the entry that it had last, so threads soon stop meeting.
    thread_local std::size_t usual = 0;
    for (;; ++usual) {
      Shelf* shelf = &shelves_.get();
      for (std::size_t hops = usual / Shelf::size; hops > 0; --hops)
        shelf = &shelf->next.get();
      Entry& entry = shelf->entries[usual % Shelf::size];
      if (!entry.is_lent.exchange(true, std::memory_order_acquire)) return {entry};
    }
  }

 private:
  struct Shelf;

  // Owns a shelf, which is made by the first thread to ask for it.
  struct Link {
    std::atomic<Shelf*> shelf = nullptr;
    ~Link() { delete shelf.load(); }
    Shelf& get() {
      Shelf* found = shelf.load(std::memory_order_acquire);
      if (found) return *found;
      auto fresh = std::make_unique<Shelf>();
      return shelf.compare_exchange_strong(found, fresh.get()) ? *fresh.release()
                                                               : *found;
    }
  };

  struct Shelf {
    static constexpr std::size_t size = 32;
    std::array<Entry, size> entries;
    Link next;
  };

  [[gnu::noinline]] std::optional<Span> run_in_this_thread(const Search& search) {
    if (owner_.load(std::memory_order_relaxed) == thread_) return run_with(own_, search);
    return borrow_and_run(search);
  }

  [[gnu::noinline]] std::optional<Span> borrow_and_run(const Search& search) {
    if (thread_ == unnumbered) thread_ = ++thread_count_;
    std::uint64_t owner = owner_.load(std::memory_order_relaxed);
    if (owner == 0 && owner_.compare_exchange_strong(owner, thread_)) {
      return run_with(own_, search);
    }
    const Loan loan = borrow();
    return run_with(loan.entry, search);
  }

  std::optional<Span> run_with(Entry& entry, const Search& search) try {
    return entry.searcher ? entry.searcher->run(search) : warm_up(entry, search);
  } catch (...) {
    entry.searcher.reset();  // It may be half changed.
    throw;
  }

  [[gnu::noinline]] std::optional<Span> warm_up(Entry& entry, const Search& search) {
    entry.bytes_offered += search.text.size() - search.from + 1;
    if (entry.bytes_offered <= worth_a_searcher) return Runner(machine_, search).run();
    entry.searcher = std::make_unique<Searcher>(machine_);
    return entry.searcher->run(search);
  }

  // Threads are numbered from 1 when they first search, and no number is used again.
  static constexpr std::uint64_t unnumbered = ~std::uint64_t{0};
  static inline std::atomic<std::uint64_t> thread_count_ = 0;
  static inline thread_local std::uint64_t thread_ = unnumbered;

  const Machine& machine_;
  bool needs_text_start_ = false;
  Bytes first_bytes_ = ~Bytes();  // those that can be at `from` if there is a match
  // The first thread to search keeps `own_` for good, and so never has to borrow.
  std::atomic<std::uint64_t> owner_ = 0;
  Entry own_;
  Link shelves_;
};

}  // namespace rx
