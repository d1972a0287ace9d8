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

}  // namespace
