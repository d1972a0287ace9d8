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

/// Puts the masks that rule out most at the front.
void sort_by_rarity(Fingerprint& fingerprint);

/// The first few different bytes that are alone in a mask, and are not very common.
std::vector<RareByte> rare_bytes_of(const Fingerprint& fingerprint);

/// Whether it would be a waste of time to look for a better fingerprint.
bool is_rare_enough(const Fingerprint& fingerprint);

/// Whether `a` should fit much less often than `b`.
bool is_much_rarer(const Fingerprint& a, const Fingerprint& b);

/// The distance from accepting at which the rarest run of characters begins, or 0 if a
/// match may be empty. `distances` has that of each state.
std::size_t rarest_distance(const Machine& machine,
                            const std::vector<std::size_t>& distances);

}  // namespace rx
