// Groups from one path at a time.
#include "captures/backtracker.hpp"
#include "support/reduced.hpp"
#include "support/verdicts.hpp"

namespace {

std::string backtracked(std::string_view pattern, std::string_view text,
                        std::size_t budget = roomy) {
  return groups_by(pattern, text,
                   [&](const rx::Machine& machine, rx::Choices& choices,
                       const rx::Search& search, rx::Span span) {
                     return rx::Backtracker(machine, choices, budget).run(search, span);
                   });
}

TEST(Backtracker, TakesThePreferredPathThatReachesTheEnd) {
  EXPECT_EQ(backtracked("(.*)=(.*)", "<a=b=c>"), "1..4 5..6");
  EXPECT_EQ(backtracked("(.*?)=(.*)", "<a=b=c>"), "1..2 3..6");
  EXPECT_EQ(backtracked("(a|ab)(c|bcd)", "<abc>"), "1..3 3..4");
  EXPECT_EQ(backtracked("(é*)(é)", "<éé>"), "1..3 3..5");
}

TEST(Backtracker, TakesBackTheMarksOfAPathThatFails) {
  EXPECT_EQ(backtracked("(a)bx|(a)by", "<aby>"), "?..? 1..2");
}

TEST(Backtracker, TestsAnchors) {
  EXPECT_EQ(backtracked(R"((a+)\b(.+))", "<aa a>"), "1..3 3..5");
  EXPECT_EQ(backtracked(R"(\B(a)|(a))", "<a>"), "?..? 1..2");
  EXPECT_EQ(backtracked("(a)$", "<a>"), "no match");
}

TEST(Backtracker, TriesAStateOnceAtEachPosition) {
  EXPECT_EQ(backtracked("(a|aa)*b", "<" + std::string(200, 'a') + ">"), "no match");
}

TEST(Backtracker, GoesOnAfterALongStay) {
  EXPECT_EQ(backtracked("(.*)=(.*)", "<" + std::string(200, 'a') + "=b>"),
            "1..201 202..203");
}

TEST(Backtracker, GivesUpPastItsBudget) {
  EXPECT_EQ(backtracked("(a*)", "<aaaaaaaa>", 100), "1..9");
  EXPECT_EQ(backtracked("(a*)", "<aaaaaaaa>", 7), "gave up");
}

}  // namespace
