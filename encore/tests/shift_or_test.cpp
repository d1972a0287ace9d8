// Shift-or finds what a plain loop finds.
#include "prefilter/shift_or.hpp"

#include "support/scanning.hpp"

namespace {

TEST(ShiftOr, FindsAFingerprintAtEveryPlace) {
  expect_it_finds_every_place(
      [](const rx::Fingerprint& masks) { return rx::ShiftOr(masks); });
}

TEST(ShiftOr, TakesTheMasksInAnyOrder) {
  rx::Fingerprint masks = fingerprint_for("cat|dog");
  std::reverse(masks.begin(), masks.end());
  EXPECT_EQ(rx::ShiftOr(masks).find("cot dog", 0), 4U);
}

}  // namespace
