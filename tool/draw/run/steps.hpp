// Gathers the runner's moves into steps. A step is all that happens at one position of
// the text, up to and including the consuming of its character.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "draw/model/characters.hpp"
#include "draw/model/diagram.hpp"
#include "draw/model/limits.hpp"
#include "stage/description.hpp"

namespace rx::drawing {

/// A thread in `state` that has matched the bytes from `begin` to `end`.
struct Thread {
  std::size_t state = 0;
  std::size_t begin = 0;
  std::size_t end = 0;
  std::vector<std::size_t> slots = {};
};

/// An arrow that a thread tried, and what came of it: `take`, `refuse` or `block`.
struct Try {
  Move::Kind outcome;
  std::size_t arrow;
  /// Whether that thread started in this step, behind others.
  bool by_newcomer;
};

/// A thread that went no further than `state`.
struct Ending {
  enum class Cause { stuck, merged, dropped };
  Cause cause;
  std::size_t state;
  bool of_newcomer;
};

struct Step {
  /// The first step, before anything is read, has none.
  std::optional<std::size_t> position;
  /// How many threads came from the step before, and whether a new one joined them.
  std::size_t resumed = 0;
  bool started = false;
  std::vector<Try> tries = {};
  std::vector<Ending> ended = {};
  /// The threads that are left, most preferred first.
  std::vector<Thread> active = {};
  /// The best match so far, and whether this step found it.
  std::optional<Thread> match = {};
  bool accepted = false;
};

struct Run {
  Characters text;
  std::vector<Step> steps = {};
};

class StepRecorder {
 public:
  StepRecorder(const Diagram& diagram, std::string_view text)
      : diagram_(diagram), run_{Characters(text)} {
    run_.steps.push_back({.position = std::nullopt, .active = {Thread{}}});
  }

  void hear(const Move& move) {
    spend(1);
    const bool just_consumed = std::exchange(just_consumed_, false);
    if (move.kind == Move::Kind::advance) return begin_step(move.position);
    Step& step = run_.steps.back();
    if (move.kind == Move::Kind::start) {
      step.started = true;
    } else if (move.kind == Move::Kind::resume) {
      ++step.resumed;
    } else if (move.kind == Move::Kind::merge) {
      const std::size_t state = diagram_.number[move.state];
      if (just_consumed) step.active.pop_back();  // It was turned away on arrival.
      step.ended.push_back({Ending::Cause::merged, state, is_newcomer()});
    } else {
      hear_try(move);
    }
  }

  Run finish() {
    end_step();
    return std::move(run_);
  }

 private:
  void spend(std::size_t moves) {
    moves_ += moves;
    if (moves_ > max_moves) refuse("run", max_moves, "moves; try a shorter text");
  }

  bool is_newcomer() const {
    return run_.steps.back().started && run_.steps.back().resumed > 0;
  }

  void hear_try(const Move& move) {
    Step& step = run_.steps.back();
    const std::size_t index = diagram_.first_arrow[move.state] + move.way;
    const Arrow& arrow = diagram_.arrows[index];
    step.tries.push_back({move.kind, index, is_newcomer()});
    if (move.kind != Move::Kind::take || arrow.is_epsilon()) return;

    spend(move.slots.size());
    Thread thread{arrow.way.to, move.begin, move.position};
    thread.slots.assign(move.slots.begin(), move.slots.end());
    if (arrow.accepts()) {
      step.match = thread;
      step.accepted = true;
    } else {
      thread.end = run_.text.offsets()[run_.text.index_at(move.position) + 1];
      step.active.push_back(thread);
      just_consumed_ = true;
    }
  }

  void begin_step(std::size_t position) {
    end_step();
    const std::optional<Thread> match = run_.steps.back().match;
    if (match) spend(match->slots.size());
    run_.steps.push_back({.position = position, .match = match});
  }

  void end_step() {
    if (run_.steps.size() == 1) return;
    Step& step = run_.steps.back();
    add_stuck_threads(step);
    if (run_.steps.size() == 2) return;
    // The runner never comes to the threads behind one that accepts.
    const std::vector<Thread>& before = run_.steps[run_.steps.size() - 2].active;
    for (std::size_t i = step.resumed; i < before.size(); ++i) {
      step.ended.push_back({Ending::Cause::dropped, before[i].state, false});
    }
  }

  /// A state is a dead end if it tried some of its arrows and took none.
  void add_stuck_threads(Step& step) const {
    std::vector<bool> settled(diagram_.accepting.size());
    for (const Try& each : step.tries) {
      if (each.outcome == Move::Kind::take) settled[from(each)] = true;
    }
    std::vector<Ending> stuck;
    for (const Try& each : step.tries) {
      if (settled[from(each)]) continue;
      settled[from(each)] = true;
      stuck.push_back({Ending::Cause::stuck, from(each), each.by_newcomer});
    }
    step.ended.insert(step.ended.begin(), stuck.begin(), stuck.end());
    std::stable_partition(step.ended.begin(), step.ended.end(),
                          [](const Ending& ending) { return !ending.of_newcomer; });
  }

  std::size_t from(const Try& each) const { return diagram_.arrows[each.arrow].from; }

  const Diagram& diagram_;
  Run run_;
  std::size_t moves_ = 0;
  bool just_consumed_ = false;
};

/// Searches `text` for the first match, and keeps every step. Throws `TooLarge`.
inline Run record_run(const Description& machine, const Diagram& diagram,
                      std::string_view text) {
  if (has_more_characters(text, max_text_characters)) {
    refuse("text", max_text_characters, "characters");
  }
  StepRecorder recorder(diagram, text);
  machine.run(text, [&](const Move& move) { recorder.hear(move); });
  return recorder.finish();
}

/// For each arrow, whether the run, if there is one, ever took it.
inline std::vector<bool> arrows_taken(const Diagram& diagram,
                                      const std::optional<Run>& run) {
  std::vector<bool> taken(diagram.arrows.size());
  if (!run) return taken;
  for (const Step& step : run->steps) {
    for (const Try& each : step.tries) {
      if (each.outcome == Move::Kind::take) taken[each.arrow] = true;
    }
  }
  return taken;
}

}  // namespace rx::drawing
