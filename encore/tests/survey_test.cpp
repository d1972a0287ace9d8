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
