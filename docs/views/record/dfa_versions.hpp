// One way to drive the encore's lazy DFA, and the plain versions of it that the lessons
// show. RX_PAGE says which it is, as 702 for page 7.2, or 0 for the finished one. So a
// version that loses a member which is named here fails to compile.
#pragma once

#include <string>
#include <vector>

#include "dfa/dfa.hpp"

namespace rx::views {

/// What a DFA state stands for.
struct StateFacts {
  std::vector<StateId> states;
  std::vector<std::string> flags = {};
  bool matched = false;
  bool is_last = false;  ///< Whether a search stops there.
  bool is_searching = false;
  bool mixed = false;
  bool is_idle = false;
};

/// The first version says only yes or no, and sees a match without a further step.
inline constexpr bool finds_ends = RX_PAGE != 702;
inline constexpr bool finds_beginnings = finds_ends && RX_PAGE != 705;

#if RX_PAGE == 702

inline std::size_t first_state(Dfa& dfa) {
  return dfa.id_of({dfa.machine_.start});
}

inline std::size_t column_of(const Dfa& /*dfa*/, char32_t character) {
  return character;
}

inline bool is_known(Dfa& dfa, std::size_t state, char32_t character) {
  return dfa.table_.at(state).at(character) != unknown;
}

inline StateFacts facts_of(const Dfa& dfa, std::size_t state) {
  StateFacts facts{{dfa.subsets_[state]->begin(), dfa.subsets_[state]->end()}};
  facts.matched = facts.is_last = dfa.accepts_[state];
  if (facts.matched) facts.flags.emplace_back("accepts");
  return facts;
}

#else

inline StateFacts facts_of(const Subset& subset) {
  StateFacts facts{subset.states, {}, subset.matched, subset.is_dead(), subset.searching};
  if (subset.searching) facts.flags.emplace_back("searching");
  if (subset.matched) facts.flags.emplace_back("matched");
  return facts;
}

#endif

#if RX_PAGE == 705

inline std::size_t first_state(Dfa& dfa) {
  return dfa.start();
}

inline std::size_t column_of(const Dfa& dfa, char32_t character) {
  return dfa.alphabet_.column_of(character);
}

inline bool is_known(Dfa& dfa, std::size_t state, char32_t character) {
  return dfa.table_.at(state).at(column_of(dfa, character)) != unknown;
}

inline StateFacts facts_of(const Dfa& dfa, std::size_t state) {
  return facts_of(*dfa.subsets_[state]);
}

#elif RX_PAGE != 702

inline std::size_t first_state(Dfa& dfa) {
  return dfa.start(CharKind::Edge, true);
}

inline std::size_t column_of(const Dfa& dfa, char32_t character) {
  return dfa.table_.alphabet_.column_of(character);
}

inline bool is_known(Dfa& dfa, std::size_t state, char32_t character) {
  return dfa.table_.at(static_cast<SubsetId>(state), character) != unknown;
}

inline StateFacts facts_of(const Dfa& dfa, std::size_t state) {
  const Subset& subset = *dfa.subsets_[state];
  StateFacts facts = facts_of(subset);
  facts.mixed = subset.mixed;
  facts.is_idle = subset.is_idle();
  if (subset.eldest < subset.states.size()) {
    facts.flags.insert(facts.flags.begin(), std::to_string(subset.eldest) + " eldest");
  }
  if (subset.mixed) facts.flags.emplace_back("mixed");
  if (subset.before == CharKind::Word) facts.flags.emplace_back("after \\w");
  if (subset.before == CharKind::Newline) facts.flags.emplace_back("after \\n");
  if (subset.before == CharKind::Edge) {
    facts.flags.emplace_back(subset.at_resume ? "first" : "last");
  }
  return facts;
}

#endif

}  // namespace rx::views
