/// @file
/// Skips text in which no match can begin. Covered by prefilter_test.cpp.
#pragma once

#include "machine/survey.hpp"

namespace rx {

/// Looks for something that every match of one machine has.
class Prefilter {
 public:
  /// Chooses what to look for.
  explicit Prefilter(const Machine& machine) {
    for (StateId state = machine.start; machine.states[state].transitions.size() == 1;) {
      const Transition& only = machine.states[state].transitions[0];
      const std::u32string letters = letters_of(only.set);
      if (letters.size() != 1 || letters[0] >= 0x80) break;
      prefix_ += static_cast<char>(letters[0]);
      state = only.target;
    }
  }

  /// A stretch that the DFA must read. No match begins between `from` and there. It
  /// begins at npos if there is no match at all.
  Span skip(std::string_view text, std::size_t from) {
    if (prefix_.empty()) return {from, text.size()};
    const std::size_t candidate = text.find(prefix_, from);
    if (candidate == npos) return {npos, npos};
    return {candidate, candidate + 1};
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;

  std::string prefix_;
};

}  // namespace rx
