/// @file
/// Takes a DFA over a text, in either direction. Covered by dfa_test.cpp and
/// reverse_test.cpp.
#pragma once

#include <cstdint>
#include <string_view>

#include "dfa/alphabet.hpp"
#include "dfa/dfa.hpp"

namespace rx {

/// One trip of a DFA over a text, and what it has seen so far.
struct Pass {
  Dfa& dfa;  ///< Where its steps come from.
  const Alphabet& alphabet;  ///< The DFA's symbols.
  std::string_view text;  ///< What it reads.
  std::size_t position;  ///< How far it has come.
  std::size_t eldest = position;  ///< Where its eldest threads began.
  Row row = 0;  ///< The row that it is in.
  std::uint32_t flags = 0;  ///< Those of its last step.
  std::size_t matched = std::string_view::npos;  ///< Where it last saw a match.

  /// Reads rightwards until a step has one of the flags in `stop`, and takes that step.
  /// Before the position `busy_until`, being idle is no reason to stop.
  void forward(std::uint32_t stop, std::size_t busy_until = 0);

  /// Reads leftwards until no thread is left, or it comes to the position `limit`.
  void backward(std::size_t limit);

 private:
  void sprint(std::uint32_t stop, std::size_t limit);
};

}  // namespace rx
