/// @file
/// Guesses what it would be like to look for each cut of a machine. Covered by
/// cut_test.cpp.
#pragma once

#include "machine/machine.hpp"

namespace rx {

/// What we expect of one cut, as shares of a text.
struct Estimate {
  std::size_t distance;  ///< Which cut it is.
  float candidates;  ///< The positions that its fingerprint fits.
  float outside_lead_in;  ///< The bytes that end a walk back. It is never quite 0.
};

/// One for each cut that the start's own fingerprint does not cover, from left to right.
/// `distances` has that of each state from accepting.
std::vector<Estimate> estimates_of(const Machine& machine,
                                   const std::vector<std::size_t>& distances);

}  // namespace rx
