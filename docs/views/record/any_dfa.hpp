// One way to drive the encore's lazy DFA, and the plain versions in the lessons before
// it. These are templates so that they can ask what a version has.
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

/// The first version says only yes or no, and sees a match without a further step.
template <typename AnyDfa>
constexpr bool finds_ends = !requires(AnyDfa dfa) {
  dfa.accepts_;
};

template <typename AnyDfa>
std::size_t first_row(AnyDfa& dfa) {
  if constexpr (!finds_ends<AnyDfa>) {
    return dfa.row_of({dfa.machine_.start});
  } else if constexpr (requires { dfa.start(); }) {
    return dfa.start();
  } else {
    return dfa.start(CharKind::Edge, true);
  }
}

template <typename AnyDfa>
std::size_t column_of([[maybe_unused]] const AnyDfa& dfa, char32_t character) {
  if constexpr (requires { dfa.table_.alphabet_; }) {
    return dfa.table_.alphabet_.column_of(character);
  } else if constexpr (requires { dfa.alphabet_; }) {
    return dfa.alphabet_.column_of(character);
  } else {
    return character;
  }
}

template <typename AnyDfa>
bool is_known(AnyDfa& dfa, std::size_t row, char32_t character) {
  if constexpr (requires { dfa.table_.alphabet_; }) {
    return dfa.table_.at(static_cast<Row>(row), character) != unknown;
  } else {
    return dfa.table_.at(row).at(column_of(dfa, character)) != unknown;
  }
}

template <typename AnyDfa>
RowFacts facts_of(const AnyDfa& dfa, std::size_t row) {
  const auto& subset = *dfa.subsets_[row];
  RowFacts facts;
  if constexpr (finds_ends<AnyDfa>) {
    facts = {subset.states,   {}, subset.matched, subset.mixed, subset.is_idle(),
             subset.is_dead()};
    facts.is_searching = subset.searching;
    if (subset.searching) facts.flags.emplace_back("searching");
    if (subset.matched) facts.flags.emplace_back("matched");
    if (subset.mixed) facts.flags.emplace_back("mixed");
  } else {
    facts.states.assign(subset.begin(), subset.end());
    facts.matched = facts.is_last = dfa.accepts_[row];
    if (facts.matched) facts.flags.emplace_back("accepts");
  }
  if constexpr (requires { subset.before; }) {
    if (subset.before == CharKind::Word) facts.flags.emplace_back("after \\w");
    if (subset.before == CharKind::Newline) facts.flags.emplace_back("after \\n");
    if (subset.before == CharKind::Edge)
      facts.flags.emplace_back(subset.at_resume ? "first" : "last");
  }
  return facts;
}

}  // namespace rx::views
