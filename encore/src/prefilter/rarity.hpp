/// @file
/// Guesses at what is rare in a text. A poor guess costs time, never an answer. Covered
/// by rarity_test.cpp.
#pragma once

#include "machine/survey.hpp"
#include "prefilter/mask.hpp"

namespace rx {

/// A byte that every match has at one offset.
struct RareByte {
  char byte;  ///< The byte.
  std::size_t offset;  ///< From the position being tested.
};

/// Puts the masks that rule out most at the front. Returns the share of a text's
/// positions that we expect them all to fit.
float sort_by_rarity(Fingerprint& fingerprint);

/// The first few different bytes that are alone in a mask, and the one at offset 0.
std::vector<RareByte> rare_bytes_of(const Fingerprint& fingerprint);

/// The distance from accepting of the best cut inside the pattern, or 0 if there is none.
/// That has a rare run of characters after it, and a short walk back over its lead-in.
/// `distances` has that of each state.
std::size_t rarest_distance(const Machine& machine,
                            const std::vector<std::size_t>& distances);

}  // namespace rx
