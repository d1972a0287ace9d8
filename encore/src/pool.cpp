#include "pool.hpp"

#include "match/runner.hpp"

namespace rx {

std::optional<Span> Pool::run(const Machine& machine, const Search& search) const {
  // A thread goes back to the seat that it had last, so threads soon stop meeting.
  thread_local std::size_t usual_seat = 0;
  for (std::size_t tried = 0; tried < seats_.size(); ++tried) {
    Seat& seat = seats_[usual_seat];
    if (!seat.taken.exchange(true, std::memory_order_acquire)) {
      return seat.run(machine, search);
    }
    usual_seat = (usual_seat + 1) % seats_.size();
  }
  return Runner(machine, search).run();
}

// If this throws, the seat stays taken, and nobody meets its half-changed searcher.
inline std::optional<Span> Pool::Seat::run(const Machine& machine, const Search& search) {
  if (!searcher) {
    bytes_offered += search.text.size() - search.from + 1;
    if (bytes_offered > worth_a_searcher) searcher = std::make_unique<Searcher>(machine);
  }
  std::optional<Span> span =
      searcher ? searcher->run(search) : Runner(machine, search).run();
  taken.store(false, std::memory_order_release);
  return span;
}

}  // namespace rx
