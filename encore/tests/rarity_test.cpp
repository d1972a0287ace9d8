// Guesses at what is rare.
#include "prefilter/rarity.hpp"
#include "prefilter/fingerprint.hpp"
#include "support/reduced.hpp"

namespace {

std::string rare_bytes_in(std::string_view pattern) {
  const rx::Machine machine = machine_for(pattern);
  rx::Fingerprint fingerprint =
      rx::fingerprint_of(machine, rx::first_transitions(machine));
  rx::sort_by_rarity(fingerprint);
  std::string found;
  for (const rx::RareByte rare : rx::rare_bytes_of(fingerprint)) {
    found += rare.byte + std::to_string(rare.offset);
  }
  return found;
}

std::size_t rarest_distance_in(std::string_view pattern) {
  const rx::Machine machine = machine_for(pattern);
  return rx::rarest_distance(machine, rx::distances_of(machine));
}

TEST(Rarity, RareBytesComeRarestFirstAndOnce) {
  EXPECT_EQ(rare_bytes_in("key Zoo Z"), "Z4k0y2e1o5");
  EXPECT_EQ(rare_bytes_in("[XY]e"), "e1");
  EXPECT_EQ(rare_bytes_in("[XY][ef]"), "");
}

TEST(Rarity, TheRarestRunMayBeInside) {
  EXPECT_EQ(rarest_distance_in(R"(\w+\s+Pole)"), 4U);
  EXPECT_EQ(rarest_distance_in("a*"), 0U);
}

TEST(Rarity, WhatTheStartHasAlreadyIsNoCut) {
  EXPECT_EQ(rarest_distance_in("Pole"), 0U);
  EXPECT_EQ(rarest_distance_in("Pole.*e"), 1U);
}

}  // namespace
