/// @file
/// Remembers which transitions of a state can consume a character. Covered by
/// one_pass_test.cpp.
#pragma once

#include <array>

#include "dfa/alphabet.hpp"
#include "match/position.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// The transitions of one state that consume one character.
struct Choice {
  const Transition* only = nullptr;  ///< The transition, if there is just one.
  std::vector<const Transition*> several;  ///< Or all of them, the least preferred first.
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
    stays_.resize(machine.states.size());
  }

  /// False if the machine has epsilons or is too large. Then call no other member.
  bool are_usable() const { return !entries_.empty(); }

  /// The choice that `state` has on `character`.
  const Choice& of(StateId state, char32_t character) {
    Entry& entry = entries_[alphabet_.column_of(character) * stays_.size() + state];
    if (!entry.is_known) learn(state, character, entry);
    return entry;
  }

  /// Whether `state` cannot consume the character at `position`, if there is one.
  bool is_stuck(StateId state, std::string_view text, std::size_t position) {
    if (position == text.size()) return false;
    const Choice& choice = of(state, character_at(text, position).value);
    return !choice.only && choice.several.empty();
  }

  /// Passes over characters on which `state` can only stay as it is. It may stop early.
  std::size_t stay(StateId state, std::string_view text, std::size_t position) const {
    const auto stays = [&](unsigned char byte) { return stays_[state][byte]; };
    return std::find_if_not(text.begin() + position, text.end(), stays) - text.begin();
  }

 private:
  // With this many, a full table takes some tens of megabytes.
  static constexpr std::size_t most_entries = 500'000;

  struct Entry : Choice {
    bool is_known = false;
  };

  [[gnu::noinline]] void learn(StateId state, char32_t character, Entry& entry) {
    entry.is_known = true;
    const std::vector<Transition>& transitions = machine_.states[state].transitions;
    for (auto way = transitions.rbegin(); way != transitions.rend(); ++way) {
      if (!way->accepts() && way->consumes(character)) entry.several.push_back(&*way);
    }
    if (entry.several.size() != 1) return;
    const Transition* only = entry.only = entry.several.back();
    entry.several.clear();
    if (only->target != state || !only->marks.empty() || only->anchors != 0) return;
    const Column column = alphabet_.column_of(character);
    for (char32_t ascii = 0; ascii < 0x80; ++ascii) {
      if (alphabet_.column_of(ascii) == column) stays_[state][ascii] = true;
    }
  }

  const Machine& machine_;
  Alphabet alphabet_;
  std::vector<Entry> entries_;  // by column, then by state
  std::vector<std::array<bool, 256>> stays_;  // by state and byte; true only in ASCII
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
  for (const Transition& transition : state.transitions) {
    if (transition.accepts() && holds(transition, search, position)) return &transition;
  }
  return nullptr;
}

}  // namespace rx
