/// @file
/// Remembers which transitions of a state can consume a character. Covered by
/// one_pass_test.cpp.
#pragma once

#include "dfa/alphabet.hpp"
#include "machine/loop.hpp"
#include "match/position.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// What came of looking for a path across a span.
enum class Verdict { Match, NoMatch, GaveUp };

/// The transitions of one state that consume one character.
struct Choice {
  const Transition* best = nullptr;  ///< The most preferred, if there is any.
  std::vector<const Transition*> several;  ///< If there are more: all, the best last.
  StateId target = 0;  ///< That of `best`, which is one read nearer here.
};

/// A table of choices, each worked out when it is first needed.
class Choices {
 public:
  /// The machine must outlive the table.
  explicit Choices(const Machine& machine) : machine_(machine), alphabet_(machine) {
    std::size_t size = machine.states.size();
    for (const State& state : machine.states) size += state.transitions.size();
    if (machine.has_epsilons || size > most_entries / alphabet_.size()) return;
    entries_.resize(machine.states.size() * alphabet_.size());
    loops_.resize(machine.states.size());
  }

  /// False if the machine has epsilons or is too large. Then call no other member.
  bool are_usable() const { return !entries_.empty(); }

  /// The choice that `state` has on `character`.
  const Choice& of(StateId state, char32_t character) {
    Entry& entry = entries_[alphabet_.column_of(character) * loops_.size() + state];
    if (!entry.is_known) learn(state, character, entry);
    return entry;
  }

  /// The preferred transition of `state` for `character`, which ends at `after`, or null.
  /// The others go to `put_off`, the least preferred first. Where there are several, it
  /// leaves out any that is sure to fail at the next character.
  template <typename PutOff>
  const Transition* pick(StateId state, char32_t character, std::string_view text,
                         std::size_t after, PutOff put_off) {
    const Choice& choice = of(state, character);
    const Transition* best = choice.several.empty() ? choice.best : nullptr;
    for (const Transition* transition : choice.several) {
      if (is_stuck(transition->target, text, after)) continue;
      if (best) put_off(best);
      best = transition;
    }
    return best;
  }

  /// Passes over characters on which `state` can only stay as it is. It may stop early.
  std::size_t stay(StateId state, std::string_view text, std::size_t position) const {
    return loops_[state] ? loops_[state]->end(text, position) : position;
  }

  /// The same, for no more than `most` bytes.
  std::size_t stay(StateId state, std::string_view text, std::size_t position,
                   std::size_t most) const {
    if (!loops_[state]) return position;
    std::size_t end = loops_[state]->end(text.substr(0, position + most), position);
    while (end > position && end < text.size() && is_continuation(text[end])) --end;
    return end;
  }

 private:
  // With this many, a full table takes some tens of megabytes.
  static constexpr std::size_t most_entries = 500'000;

  struct Entry : Choice {
    bool is_known = false;
  };

  // Whether `state` cannot consume the character at `position`, if there is one.
  bool is_stuck(StateId state, std::string_view text, std::size_t position) {
    return position < text.size() && !of(state, character_at(text, position).value).best;
  }

  [[gnu::noinline]] void learn(StateId state, char32_t character, Entry& entry) {
    entry.is_known = true;
    const std::vector<Transition>& transitions = machine_.states[state].transitions;
    for (auto way = transitions.rbegin(); way != transitions.rend(); ++way) {
      if (!way->accepts() && way->consumes(character)) entry.several.push_back(&*way);
    }
    if (entry.several.empty()) return;
    entry.best = entry.several.back();
    entry.target = entry.best->target;
    if (entry.several.size() == 1) entry.several.clear();
    if (entry.target == state && !loops_[state]) learn_loop(state);
  }

  void learn_loop(StateId state) {
    Bytes staying;
    Bytes leaving;
    for (const Transition& way : machine_.states[state].transitions) {
      if (way.target == state && way.marks.empty() && way.anchors == 0) {
        staying |= ~bytes_of(way.set->negated());
      } else if (!way.accepts()) {
        leaving |= bytes_of(*way.set);
      }
    }
    loops_[state] = std::make_unique<Loop>(staying & ~leaving);
  }

  const Machine& machine_;
  Alphabet alphabet_;
  std::vector<Entry> entries_;  // by column, then by state
  std::vector<std::unique_ptr<Loop>> loops_;  // by state
};

/// Whether the anchors of `transition` hold at `position`.
inline bool holds(const Transition& transition, const Search& search,
                  std::size_t position) {
  if (transition.anchors == 0) return true;
  return is_subset(transition.anchors, anchors_at(search, position));
}

/// The preferred transition by which `state` accepts at `position`, if there is one.
inline const Transition* way_out(const State& state, const Search& search,
                                 std::size_t position) {
  if (search.whole && position < search.text.size()) return nullptr;
  for (const Transition& transition : state.transitions) {
    if (transition.accepts() && holds(transition, search, position)) return &transition;
  }
  return nullptr;
}

/// Whether no state would rather accept than consume a character.
inline bool accepts_last(const Machine& machine) {
  return std::all_of(
      machine.states.begin(), machine.states.end(), [](const State& state) {
        return std::is_partitioned(state.transitions.begin(), state.transitions.end(),
                                   [](const Transition& way) { return !way.accepts(); });
      });
}

}  // namespace rx
