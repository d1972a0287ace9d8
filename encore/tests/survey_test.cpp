// Facts about a whole machine.
#include "machine/survey.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Survey, AMachineIsAnchoredIfEveryPathIs) {
  EXPECT_TRUE(rx::is_anchored_at_start(machine_for(R"(^a|\Gb)")));
  EXPECT_FALSE(rx::is_anchored_at_start(machine_for("^a|b")));
  EXPECT_FALSE(rx::is_anchored_at_start(machine_for("(?m)^a")));
  EXPECT_TRUE(rx::is_anchored_at_end(machine_for("a$|b$")));
  EXPECT_FALSE(rx::is_anchored_at_end(machine_for("a$|b")));
  EXPECT_TRUE(rx::has_anchor(machine_for(R"(a\b)")));
  EXPECT_FALSE(rx::has_anchor(machine_for(R"(a\b)"), rx::anchor::resume));
}

TEST(Survey, ALazyPatternDoesNotAcceptLast) {
  EXPECT_TRUE(rx::accepts_last(machine_for("a+b?")));
  EXPECT_TRUE(rx::accepts_last(machine_for("a+?b")));
  EXPECT_FALSE(rx::accepts_last(machine_for("a+?")));
  EXPECT_FALSE(rx::accepts_last(machine_for("|a")));
}

TEST(Survey, ALiteralIsOneChainWhoseBytesAreKnown) {
  const std::vector<std::pair<std::string, std::size_t>> examples{
      {"which", 5}, {"我们", 6},        {R"((?i)a\d)", 2}, {"abcdefghi", 0},
      {"a|bc", 0},  {"ab?", 0},         {R"(a\b)", 0},     {"a.", 0},
      {"[aé]", 0},  {R"(\x{FFFD})", 0},
  };
  for (const auto& [pattern, size] : examples) {
    EXPECT_EQ(rx::literal_size_of(machine_for(pattern), 8), size) << pattern;
  }
}

TEST(Survey, LettersAreTheCharactersOfASmallSet) {
  EXPECT_TRUE(rx::letters_of(rx::first_transitions(machine_for("(?i)k"))[0]->set) ==
              U"Kk\u212A");
  EXPECT_TRUE(
      rx::letters_of(rx::first_transitions(machine_for("[a-e]"))[0]->set).empty());
  EXPECT_TRUE(rx::letters_of(nullptr).empty());
}

TEST(Survey, BytesAboveAsciiAreNotToldApart) {
  EXPECT_EQ(rx::bytes_of(rx::CharSet({{'a', 'c'}})).count(), 3U);
  EXPECT_EQ(rx::bytes_of(rx::CharSet({{'a', 'a'}, {0xE9, 0xE9}})).count(), 129U);
}

TEST(Survey, ADistanceIsTheShortestWayToAccept) {
  EXPECT_EQ(rx::distances_of(machine_for("[a-z]+ing")),
            (std::vector<std::size_t>{4, 3, 2, 1, 0}));
}

}  // namespace
