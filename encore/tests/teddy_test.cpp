// Teddy finds what a plain loop finds.
#include "prefilter/nibbles.hpp"
#include "prefilter/scanner.hpp"
#include "support/scanning.hpp"

namespace {

TEST(Teddy, SplitsAMaskByTheHalvesOfAByte) {
  const rx::Nibbles first(fingerprint_for("cat|dog").at(0));
  using Table = std::array<rx::Buckets, 16>;
  EXPECT_EQ(first.low, (Table{0, 0, 0, 1, 2}));
  EXPECT_EQ(first.high, (Table{0, 0, 0, 0, 0, 0, 3}));
}

TEST(Teddy, FindsAFingerprintAtEveryPlaceInABlockAndInTheTail) {
  expect_it_finds_every_place(
      [](const rx::Fingerprint& masks) { return rx::Scanner(masks, rx::has_vectors()); });
}

TEST(Teddy, KeepsBucketsApartAndSeesNoZerosAfterTheText) {
  const rx::Scanner scanner(fingerprint_for(R"(cat|dog|x\x00\x00)"), rx::has_vectors());
  EXPECT_EQ(scanner.find(std::string(40, '.') + "cot dag dat x", 0), std::string::npos);
}

}  // namespace
