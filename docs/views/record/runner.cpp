// The runner's view, with a step for each event that the runner reports.
#include <set>

#include "recorders.hpp"
#include "tries.hpp"

namespace rx::views {
namespace {

class RunnerRecorder {
 public:
  explicit RunnerRecorder(const Example& example) : example_(example) {}

  Scene record() {
    scene_.panels = {{.title = "The machine", .machine = diagram_, .has_text = true}};
    scene_.legend = {
        "The filled state is where the moving thread is. Outlined states have been "
        "visited "
        "at this position, and yellow ones hold a survivor.",
        "A thick arrow has just been taken, and a red one could not be. A red state is "
        "where a duplicate is dropped.",
        "Threads and survivors are shown as their states, with the most preferred on the "
        "left."};
    if (!diagram_.groups.empty()) {
      scene_.legend.emplace_back(
          "The slots are those of the path that is being followed. "
          "A dash is a slot that is unmarked.");
    }
    machine_.run(example_.text, [&](const Move& move) { hear(move); });
    threads_.clear();
    survivors_.clear();
    visited_.clear();
    slots_ = best_slots_;
    Frame last = frame();
    last.at.reset();
    scene_.add_last(
        {sentence_of("no thread is left, so " + result_of(scene_.text, best_)), {last}});
    return std::move(scene_);
  }

 private:
  using Slots = std::vector<std::size_t>;

  void hear(const Move& move) {
    const bool just_consumed = std::exchange(just_consumed_, false);
    switch (move.kind) {
      case Move::Kind::advance: return advance(move.position);
      case Move::Kind::start:
      case Move::Kind::resume: return take_turn(move);
      case Move::Kind::merge: return merge(diagram_.number[move.state], just_consumed);
      default: return hear_try(move);
    }
  }

  void advance(std::size_t position) {
    position_ = position;
    threads_ = std::exchange(survivors_, {});
    turns_ = 0;
    visited_.clear();
    slots_.clear();
    const std::string threads =
        threads_.empty() ? "no thread" : counted(threads_.size(), "thread");
    Frame waiting = frame();
    for (const std::size_t state : threads_)
      waiting.looks["waiting"].push_back(state_part(state));
    tell(fill("the runner comes to %, at offset %, with % waiting",
              {character_at(scene_.text, position), figure(position), threads}),
         waiting);
  }

  void take_turn(const Move& move) {
    const std::size_t state = diagram_.number[move.state];
    const bool is_new = move.kind == Move::Kind::start;
    if (is_new) threads_.push_back(state);
    ++turns_;
    slots_.assign(move.slots.begin(), move.slots.end());
    Frame turn = frame();
    turn.looks["active"] = {state_part(state)};
    tell((is_new ? "a new thread starts in state "
                 : "the next turn is for the thread in state ") +
             figure(state),
         turn);
  }

  void merge(std::size_t state, bool on_arrival) {
    if (on_arrival) survivors_.pop_back();
    Frame merged = frame();
    merged.looks["dropped"] = {state_part(state)};
    tell(fill("state % has already been claimed at this position, so this duplicate is "
              "dropped",
              {figure(state)}),
         merged);
  }

  void hear_try(const Move& move) {
    const Try each{diagram_.first_arrow[move.state] + move.way, position_, move.kind};
    const Arrow& arrow = diagram_.arrows[each.arrow];
    const bool is_taken = move.kind == Move::Kind::take;
    const bool came_back = !is_first_way(diagram_, each.arrow);
    visited_.insert(arrow.from);
    const bool has_undone = note_slots(move, is_taken ? arrow.way.marks : Slots());
    if (is_taken && arrow.consumes()) {
      survivors_.push_back(arrow.way.to);
      just_consumed_ = true;
    }
    if (is_taken && arrow.accepts()) {
      best_ = Span{move.begin, position_};
      best_slots_ = slots_;
    }
    if (scene_.is_full()) return scene_.add({});

    std::string clause = "the thread ";
    if (came_back) {
      clause =
          fill("back in state %, % ",
               {figure(arrow.from),
                has_undone ? "with the later marks undone, the thread" : "the thread"});
    }
    clause += words_for(each, diagram_, scene_.text);
    if (is_taken) clause += consequences(arrow);
    Frame tried = frame(is_taken ? arrow.way.marks : Slots());
    show_try(each, diagram_, tried);
    tell(clause, tried, {arrow.way.begin, arrow.way.end});
  }

  // Takes the thread's slots. Returns whether any changed that `marks` do not name.
  bool note_slots(const Move& move, const Slots& marks) {
    Slots expected = slots_;
    slots_.assign(move.slots.begin(), move.slots.end());
    for (const std::size_t slot : marks) expected.at(slot) = position_;
    return expected != slots_;
  }

  std::string slot_name(std::size_t slot) const {
    return (slot % 2 == 0 ? "open " : "close ") + diagram_.groups[slot / 2 - 1];
  }

  std::string consequences(const Arrow& arrow) const {
    std::string words;
    if (!arrow.way.anchors.empty()) words += ", as this is " + conditions_of(arrow);
    std::vector<std::string> slots;
    slots.reserve(arrow.way.marks.size());
    for (const std::size_t slot : arrow.way.marks)
      slots.push_back(fill("“%”", {slot_name(slot)}));
    if (!slots.empty())
      words += fill(", noting % for %", {figure(position_), listed(slots)});
    if (arrow.consumes()) words += ", and survives";
    if (!arrow.accepts()) return words;
    words += fill(", so % is the best match so far", {quoted(scene_.text, *best_)});
    const std::size_t behind = threads_.size() - turns_;
    if (behind == 0) return words;
    return words + (behind == 1 ? ", and the thread behind it ends"
                                : ", and the threads behind it end");
  }

  Frame frame(const Slots& marked = {}) const {
    Frame made{.lists = {{"Threads"}, {"Survivors"}}, .at = position_, .match = best_};
    for (std::size_t index = 0; index < threads_.size(); ++index) {
      const char* look = index + 1 < turns_ ? "done" : index + 1 == turns_ ? "now" : "";
      made.lists[0].chips.push_back({figure(threads_[index]), look});
    }
    for (const std::size_t state : survivors_) {
      made.lists[1].chips.push_back({figure(state), "waiting"});
      made.looks["waiting"].push_back(state_part(state));
    }
    for (const std::size_t state : visited_)
      made.looks["passed"].push_back(state_part(state));
    if (!diagram_.groups.empty()) made.lists.push_back(slot_list(marked));
    made.lists.push_back(match_list(best_));
    return made;
  }

  List slot_list(const Slots& marked) const {
    List list{"Slots"};
    for (std::size_t slot = 2; slot < slots_.size(); ++slot) {
      const bool is_set = slots_[slot] != std::string::npos;
      const bool is_new = std::count(marked.begin(), marked.end(), slot) > 0;
      list.chips.push_back(
          {fill("%: %", {slot_name(slot), is_set ? figure(slots_[slot]) : "-"}),
           is_new ? "good" : ""});
    }
    return list;
  }

  void tell(const std::string& clause, const Frame& shown, Span source = {}) {
    scene_.add({sentence_of(clause), {shown}, source});
  }

  const Example& example_;
  Scene scene_ = scene_for(example_.pattern, example_.text);
  drawing::Description machine_ = tool::describe(example_.pattern, example_.options);
  Diagram diagram_ = drawing::make_diagram(example_.pattern, machine_);
  std::size_t position_ = 0;
  std::size_t turns_ = 0;  // the threads that have had theirs at this position
  bool just_consumed_ = false;
  std::vector<std::size_t> threads_;
  std::vector<std::size_t> survivors_;
  std::set<std::size_t> visited_;
  Slots slots_;
  Slots best_slots_;
  std::optional<Span> best_;
};

}  // namespace

Scene record_runner(const Example& example) {
  return RunnerRecorder(example).record();
}

}  // namespace rx::views
