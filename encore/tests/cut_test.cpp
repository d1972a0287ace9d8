// Looking for something inside a pattern.
#include "prefilter/cut.hpp"
#include "support/reduced.hpp"
#include "support/stretches.hpp"

namespace {

// The small letters that can lead in, a bar, and those that can cross.
std::string cut_of(std::string_view pattern, std::size_t distance) {
  const rx::Machine machine = machine_for(pattern);
  const rx::Cut cut = rx::cut_at(machine, rx::distances_of(machine), distance);
  std::string lead_in;
  std::string crossing;
  for (char letter = 'a'; letter <= 'z'; ++letter) {
    if (cut.lead_in[letter]) lead_in += letter;
    const auto takes = [&](const rx::Transition* way) { return way->consumes(letter); };
    if (std::any_of(cut.crossing.begin(), cut.crossing.end(), takes)) crossing += letter;
  }
  return lead_in + "|" + crossing;
}

TEST(Cut, DividesEveryMatchInTwo) {
  EXPECT_EQ(cut_of("abc", 3), "|a");
  EXPECT_EQ(cut_of("abc", 1), "ab|c");
  EXPECT_EQ(cut_of("[a-c]+xy", 2), "abc|x");
  EXPECT_EQ(cut_of("a(?:bcd)?xy", 2), "abcd|x");
  EXPECT_EQ(cut_of("ab|cde", 1), "acd|be");
}

TEST(Cut, ThePrefilterFindsTheInsideAndWalksBack) {
  EXPECT_EQ(stretch_of(R"(\w+@x*)", "write to post@example"), "9..14");
  EXPECT_EQ(stretch_of(R"(\w+@x*)", "write to post@example", 11), "11..14");
  EXPECT_EQ(stretch_of(R"(\pL+@)", "to café@"), "3..9");
  EXPECT_EQ(stretch_of(R"(\w+@x*)", "write to post"), "none");
}

TEST(Cut, ADistanceIsTheShortestWayToAccept) {
  EXPECT_EQ(rx::distances_of(machine_for("[a-z]+ing")),
            (std::vector<std::size_t>{4, 3, 2, 1, 0}));
}

TEST(Cut, BytesAboveAsciiAreNotToldApart) {
  EXPECT_EQ(rx::bytes_of(rx::CharSet({{'a', 'c'}})).count(), 3U);
  EXPECT_EQ(rx::bytes_of(rx::CharSet({{'a', 'a'}, {0xE9, 0xE9}})).count(), 129U);
}

TEST(Cut, TheCheapestHasFewCandidatesAndAShortWalk) {
  EXPECT_EQ(rx::cheapest_of({{3, 0.01F, 0.5F}, {2, 0.001F, 0.5F}, {1, 0.1F, 0.5F}}), 2U);
  EXPECT_EQ(rx::cheapest_of({{2, 0.002F, 0.5F}, {1, 0.001F, 0.001F}}), 2U);
  EXPECT_EQ(rx::cheapest_of({{1, 1, 0.5F}}), 0U);
}

TEST(Cut, IsInsideThePatternAndPastWhatTheStartHas) {
  const std::vector<std::pair<std::string, std::size_t>> examples{
      {R"(\w+\s+Pole)", 4}, {"a*", 0}, {"Pole", 0}, {"Pole.*e", 1}};
  for (const auto& [pattern, distance] : examples) {
    SCOPED_TRACE(trace_of(pattern, ""));
    const rx::Machine machine = machine_for(pattern);
    EXPECT_EQ(rx::cheapest_of(rx::estimates_of(machine, rx::distances_of(machine))),
              distance);
  }
}

}  // namespace
