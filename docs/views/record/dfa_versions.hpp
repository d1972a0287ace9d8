// One way to drive the encore's lazy DFA, and the plain versions of it that the lessons
// show. RX_PAGE says which it is, as 702 for page 7.2, or 0 for the finished one. So a
// version that loses a member which is named here fails to compile.
#pragma once

#include <string>
#include <vector>

#include "dfa/dfa.hpp"

namespace rx::views {

/// What a row stands for.
struct RowFacts {
  std::vector<StateId> states;
  std::vector<std::string> flags = {};
  bool matched = false;
  bool mixed = false;
  bool is_idle = false;
  bool is_last = false;  ///< Whether a search stops there.
  bool is_searching = false;
};

#if RX_PAGE == 702

/// This version says only yes or no, and sees a match without a further step.
inline constexpr bool finds_ends = false;

inline std::size_t first_row(Dfa& dfa) {
  return dfa.row_of({dfa.machine_.start});
}

inline std::size_t column_of(const Dfa& /*dfa*/, char32_t character) {
  return character;
}

inline bool is_known(Dfa& dfa, std::size_t row, char32_t character) {
  return dfa.table_.at(row).at(character) != unknown;
}

inline RowFacts facts_of(const Dfa& dfa, std::size_t row) {
  RowFacts facts{{dfa.subsets_[row]->begin(), dfa.subsets_[row]->end()}};
  facts.matched = facts.is_last = dfa.accepts_[row];
  if (facts.matched) facts.flags.emplace_back("accepts");
  return facts;
}

#else

inline constexpr bool finds_ends = true;

inline RowFacts facts_of(const Subset& subset) {
  RowFacts facts{subset.states,    {},
                 subset.matched,   subset.mixed,
                 subset.is_idle(), subset.is_dead(),
                 subset.searching};
  if (subset.eldest < subset.states.size()) {
    facts.flags.push_back(std::to_string(subset.eldest) + " eldest");
  }
  if (subset.searching) facts.flags.emplace_back("searching");
  if (subset.matched) facts.flags.emplace_back("matched");
  if (subset.mixed) facts.flags.emplace_back("mixed");
  return facts;
}

#endif

#if RX_PAGE == 704

inline std::size_t first_row(Dfa& dfa) {
  return dfa.start();
}

inline std::size_t column_of(const Dfa& dfa, char32_t character) {
  return dfa.alphabet_.column_of(character);
}

inline bool is_known(Dfa& dfa, std::size_t row, char32_t character) {
  return dfa.table_.at(row).at(column_of(dfa, character)) != unknown;
}

inline RowFacts facts_of(const Dfa& dfa, std::size_t row) {
  return facts_of(*dfa.subsets_[row]);
}

#elif RX_PAGE != 702

inline std::size_t first_row(Dfa& dfa) {
  return dfa.start(CharKind::Edge, true);
}

inline std::size_t column_of(const Dfa& dfa, char32_t character) {
  return dfa.table_.alphabet_.column_of(character);
}

inline bool is_known(Dfa& dfa, std::size_t row, char32_t character) {
  return dfa.table_.at(static_cast<Row>(row), character) != unknown;
}

inline RowFacts facts_of(const Dfa& dfa, std::size_t row) {
  const Subset& subset = *dfa.subsets_[row];
  RowFacts facts = facts_of(subset);
  if (subset.before == CharKind::Word) facts.flags.emplace_back("after \\w");
  if (subset.before == CharKind::Newline) facts.flags.emplace_back("after \\n");
  if (subset.before == CharKind::Edge) {
    facts.flags.emplace_back(subset.at_resume ? "first" : "last");
  }
  return facts;
}

#endif

}  // namespace rx::views
