/// @file
/// Guesses at what is rare in a text. A poor guess costs time, never an answer. Covered
/// by rarity_test.cpp.
#pragma once

#include "prefilter/mask.hpp"
#include "text/byte_set.hpp"

namespace rx {

/// A byte that every match has at one offset.
struct RareByte {
  char byte;  ///< The byte.
  std::size_t offset;  ///< From the position being tested.
};

/// The share of a text that we expect these bytes to make up, from 0 to 1.
float share_of(const Bytes& bytes);

/// The same for the characters of a set.
float share_of(const CharSet& set);

/// Puts the masks that rule out most at the front. Returns the share of a text's
/// positions that we expect them all to fit.
float sort_by_rarity(Fingerprint& fingerprint);

/// The first few different bytes that are alone in a mask, and the one at offset 0.
std::vector<RareByte> rare_bytes_of(const Fingerprint& fingerprint);

}  // namespace rx
