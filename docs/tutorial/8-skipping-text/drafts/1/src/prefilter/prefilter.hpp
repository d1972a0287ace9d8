/// @file
/// Skips text in which no match can begin. Covered by prefilter_test.cpp.
#pragma once

#include <optional>

#include "machine/first.hpp"
#include "text/letters.hpp"

namespace rx {

/// Looks for something that every match of one machine has.
class Prefilter {
 public:
  /// Chooses what to look for.
  explicit Prefilter(const Machine& machine) {
    const std::u32string letters = letters_of(first_characters(machine));
    if (letters.size() == 1 && letters[0] < 0x80) {
      first_byte_ = static_cast<char>(letters[0]);
    }
  }

  /// A stretch that the DFA must read. No match begins between `from` and there. It
  /// begins at npos if there is no match at all.
  Span skip(std::string_view text, std::size_t from) {
    if (!first_byte_) return {from, text.size()};
    const std::size_t candidate = text.find(*first_byte_, from);
    if (candidate == npos) return {npos, npos};
    return {candidate, candidate + 1};
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;

  std::optional<char> first_byte_;
};

}  // namespace rx
