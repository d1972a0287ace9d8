// Works out every state of a machine's DFA, with the engine's own determinizer.
//
// The engine's table has a few more rows than this. Its `matched`, `eldest` and `mixed`
// say where a match lies, and do not change what can follow. We leave them out, so a
// state accepts if the step out of it sets `matched`.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "dfa/alphabet.hpp"
#include "dfa/subset.hpp"
#include "draw/model/limits.hpp"
#include "labels.hpp"

namespace rx::drawing {

inline constexpr std::size_t max_columns = 1'000;

struct DfaCell {
  Subset next;
  bool accepts = false;  ///< Whether a match ends before a character of this column.
};

class DfaExplorer {
 public:
  /// The machine must outlive the explorer. Throws `TooLarge`.
  explicit DfaExplorer(const Machine& machine) : machine_(machine) {
    if (alphabet_.size() > max_columns) {
      refuse("DFA", max_columns, "classes of characters that the pattern tells apart");
    }
    ranges_.resize(alphabet_.size());
    for (char32_t character = 0; character <= max_character; ++character) {
      std::vector<Range>& ranges = ranges_[alphabet_.column_of(character)];
      const bool is_next = !ranges.empty() && ranges.back().last + 1 == character;
      if (!is_next) ranges.push_back({character, character});
      ranges.back().last = character;
    }
    number_of(essence(determinizer_.start(CharKind::Edge, true)));
  }

  /// The states that have been found so far, the start first.
  const std::vector<Subset>& subsets() const { return subsets_; }
  const Alphabet& alphabet() const { return alphabet_; }
  const std::vector<Range>& ranges(Column column) const { return ranges_[column]; }

  DfaCell cell(std::size_t state, Column column) {
    const char32_t character = column == 0 ? end_of_text : ranges_[column][0].first;
    const Subset& next = determinizer_.step(subsets_[state], character);
    return {essence(next), next.matched};
  }

  /// Adds `subset` if it is new. Throws `TooLarge`.
  std::size_t number_of(const Subset& subset) {
    const auto [entry, is_new] = numbers_.try_emplace(subset, subsets_.size());
    if (is_new) subsets_.push_back(subset);
    if (subsets_.size() > max_states) refuse_size(max_states, "states");
    return entry->second;
  }

  [[noreturn]] void refuse_size(std::size_t limit, const std::string& unit) const {
    refuse("DFA", limit,
           unit + "\nIt needs a state for each list of threads that a text can lead " +
               "to, and the machine's\n" + std::to_string(machine_.states.size()) +
               " states can be active in many combinations. A search builds only those " +
               "that it meets.");
  }

 private:
  // Forgets what no anchor of this machine asks about.
  Subset essence(Subset subset) const {
    subset.matched = subset.mixed = false;
    subset.eldest = 0;
    if (!is_subset(anchor::resume, anchors_)) subset.at_resume = false;
    const Anchors telling = anchors_between(subset.before, CharKind::Other) ^
                            anchors_between(CharKind::Other, CharKind::Other);
    if ((telling & anchors_) == 0 || subset.is_dead()) subset.before = CharKind::Other;
    return subset;
  }

  static Anchors anchors_in(const Machine& machine) {
    Anchors anchors = 0;
    for (const State& state : machine.states) {
      for (const Transition& each : state.transitions) anchors |= each.anchors;
    }
    return anchors;
  }

  const Machine& machine_;
  Anchors anchors_ = anchors_in(machine_);
  Alphabet alphabet_{machine_};
  Determinizer determinizer_{machine_, Goal::LeftmostFirst};
  std::vector<std::vector<Range>> ranges_;  // by column
  std::vector<Subset> subsets_;
  std::unordered_map<Subset, std::size_t, SubsetHash> numbers_;
};

}  // namespace rx::drawing
