// The bytes that a match can have at each offset.
#include "prefilter/fingerprint.hpp"

#include "support/scanning.hpp"
#include "support/stretches.hpp"

namespace {

TEST(Fingerprint, IsAsLongAsTheShortestMatch) {
  EXPECT_EQ(fingerprint_for("cat|horse").size(), 3U);
  EXPECT_EQ(fingerprint_for("é+😀").size(), 6U);
  EXPECT_EQ(fingerprint_for("a*").size(), 0U);
  EXPECT_EQ(fingerprint_for("a{100}").size(), rx::longest_fingerprint);
  EXPECT_EQ(fingerprint_for("ab.cd").size(), 3U);
}

TEST(Fingerprint, KeepsAlternativesInTheirOwnBuckets) {
  const rx::Fingerprint fingerprint = fingerprint_for("cat|dog");
  EXPECT_EQ(fingerprint.at(1).buckets['a'], 1);
  EXPECT_EQ(fingerprint.at(1).buckets['o'], 2);
  EXPECT_TRUE(rx::fits(fingerprint, "a cat", 2));
  EXPECT_TRUE(rx::fits(fingerprint, "dog", 0));
  EXPECT_FALSE(rx::fits(fingerprint, "cot", 0));
  EXPECT_FALSE(rx::fits(fingerprint, std::string_view("cat", 2), 0));
}

TEST(Fingerprint, FitsCharactersOfEverySize) {
  for (const char* text : {"ax", "éx", "中x", "😀x"}) {
    EXPECT_TRUE(rx::fits(fingerprint_for("[aé中😀]x"), text, 0)) << text;
  }
  EXPECT_TRUE(rx::fits(fingerprint_for("[^a]"), "\xFF", 0));
  EXPECT_FALSE(rx::fits(fingerprint_for("[^a]"), "a", 0));
}

TEST(Fingerprint, ThePrefilterStopsWhereItFits) {
  EXPECT_EQ(stretch_of("cat|dog", "a cot, a dog"), "9..10");
  EXPECT_EQ(stretch_of("cat|dog", "a cot"), "none");
  EXPECT_EQ(stretch_of("(?i)pole", "North POLE"), "6..7");
  EXPECT_EQ(stretch_of("[ab]Z", "Z cZ bZ"), "5..6");
  EXPECT_EQ(stretch_of("море", "Белое море"), "11..12");
}

TEST(Fingerprint, AStretchNeverBeginsInsideACharacter) {
  EXPECT_EQ(stretch_of("[^é]", "aéé", 3), "3..4");
  EXPECT_EQ(stretch_of(R"([\x{FFFD}])", "a\xA9"), "0..2");
}

}  // namespace
