// A plain backtracking search of a stage's machine. The engine has none, so this is the
// one algorithm that is written here. It must find the runner's match.
#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <vector>

#include "engine.hpp"
#include "tries.hpp"

namespace rx::views {

/// Where it gives up.
inline constexpr std::size_t max_tries = 1'000'000;

class DepthFirst {
 public:
  /// A state on the path, and how many of its arrows have been tried from there.
  struct Place {
    std::size_t state;
    std::size_t position;
    std::size_t tried = 0;
    /// How many it may try, if not all.
    std::size_t allowed = std::numeric_limits<std::size_t>::max();
  };

  /// `diagram` is that of `machine`.
  DepthFirst(const Machine& machine, const Diagram& diagram, std::string_view text)
      : diagram_(diagram), search_{.text = text}, ways_(diagram.number.size()) {
    for (std::size_t state = 0; state < ways_.size(); ++state) {
      ways_[diagram.number[state]] = {diagram.first_arrow[state], &machine.states[state]};
    }
  }

  /// Makes one more try. There is none once it has accepted, or has tried everything.
  std::optional<Try> next() {
    if (match_) return std::nullopt;
    while (!path_.empty() && !has_arrow_left(path_.back())) path_.pop_back();
    if (path_.empty()) {
      if (next_begin_ > search_.text.size()) return std::nullopt;
      path_.push_back({0, next_begin_});
      next_begin_ += std::max<std::size_t>(decode(search_.text, next_begin_).size, 1);
    }
    const Place from = path_.back();
    ++path_.back().tried;
    Try made{ways_[from.state].first_arrow + from.tried, from.position, outcome(from)};
    if (made.outcome == Move::Kind::take) take(made);
    return made;
  }

  const std::vector<Place>& path() const { return path_; }
  const std::optional<Span>& match() const { return match_; }

 private:
  struct Ways {
    std::size_t first_arrow = 0;
    const State* state = nullptr;
  };

  bool has_arrow_left(const Place& place) const {
    if (place.tried == place.allowed) return false;
    const std::size_t arrow = ways_[place.state].first_arrow + place.tried;
    return arrow < diagram_.arrows.size() && diagram_.arrows[arrow].from == place.state;
  }

  Move::Kind outcome(const Place& from) const {
    const std::vector<Transition>& transitions = ways_[from.state].state->transitions;
    // Before stage 6, accepting has an arrow but no transition.
    if (from.tried == transitions.size()) return Move::Kind::take;
    const Transition& transition = transitions[from.tried];
    if (!anchors_hold(transition, search_, from.position)) return Move::Kind::block;
    const char32_t next = decode(search_.text, from.position).value;
    return !transition.set || transition.consumes(next) ? Move::Kind::take
                                                        : Move::Kind::refuse;
  }

  static bool anchors_hold([[maybe_unused]] const Transition& transition,
                           [[maybe_unused]] const Search& search,
                           [[maybe_unused]] std::size_t position) {
#if RX_STAGE >= 5
    return is_subset(transition.anchors, anchors_at(search, position));
#else
    return true;
#endif
  }

  // It forgets where it has been, but it must not go round a cycle of epsilons for ever.
  // So back in a state of its path, with nothing consumed, it stops short of the arrow
  // that began the cycle. It does try the earlier ones again, which is what makes (a*)*b
  // slow.
  void take(Try& made) {
    const Arrow& arrow = diagram_.arrows[made.arrow];
    if (arrow.accepts()) {
      match_ = Span{path_.front().position, made.position};
      return;
    }
    Place to{arrow.way.to, made.position};
    if (arrow.consumes()) to.position += decode(search_.text, to.position).size;
    for (auto old = path_.rbegin(); old != path_.rend() && old->position == to.position;
         ++old) {
      if (old->state == to.state) to.allowed = std::min(to.allowed, old->tried - 1);
    }
    made.is_repeated = to.allowed == 0;
    if (!made.is_repeated) path_.push_back(to);
  }

  const Diagram& diagram_;
  Search search_;
  std::vector<Ways> ways_;  // by the diagram's number
  std::vector<Place> path_;
  std::size_t next_begin_ = 0;
  std::optional<Span> match_;
};

}  // namespace rx::views
