// The bytes that a match can have at each offset.
#include "prefilter/fingerprint.hpp"
#include "dfa/search.hpp"
#include "support/reduced.hpp"
#include "support/stretches.hpp"

namespace {

rx::Fingerprint fingerprint_for(std::string_view pattern) {
  const rx::Machine machine = machine_for(pattern);
  return rx::fingerprint_of(machine, rx::first_transitions(machine));
}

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

TEST(Fingerprint, ALiteralNeedsNoDfa) {
  const std::string_view text = "wh 我 whi我们 which";
  for (const auto& [pattern, span] : {std::pair("which", "17..22"), {"我们", "10..16"}}) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    rx::Dfa dfa(machine, roomy);
    rx::Prefilter prefilter(machine);
    EXPECT_EQ(shown(rx::read_forward(dfa, {.text = text}, &prefilter)), span);
    EXPECT_EQ(dfa.size(), 0U);
  }
}

}  // namespace
