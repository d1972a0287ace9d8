// Groups from a single thread.
#include "captures/one_pass.hpp"

#include "support/verdicts.hpp"

namespace {

std::string in_one_pass(std::string_view pattern, std::string_view text) {
  const std::string groups = groups_by(pattern, text, rx::run_one_pass);
  return groups == "gave up" || groups == "no match" ? "failed" : groups;
}

TEST(OnePass, MarksTheOnlyPath) {
  EXPECT_EQ(in_one_pass(R"((\w+)=(\d+))", "<key=4242>"), "1..4 5..9");
  EXPECT_EQ(in_one_pass("(a)|(b)", "<b>"), "?..? 1..2");
  EXPECT_EQ(in_one_pass("(é)*", "<ééé>"), "5..7");
  EXPECT_EQ(in_one_pass("(a*)", "<>"), "1..1");
  EXPECT_EQ(in_one_pass("(a+)", "aaaaaa"), "1..5");
}

TEST(OnePass, TestsAnchorsOnTheWholeText) {
  EXPECT_EQ(in_one_pass(R"(\b(a))", "<a>"), "1..2");
  EXPECT_EQ(in_one_pass(R"(\b(a))", "aa>"), "failed");
  EXPECT_EQ(in_one_pass(R"(a(?:\b()|()))", "<aa"), "?..? 2..2");
}

TEST(OnePass, TakesThePreferredWayAtAChoice) {
  EXPECT_EQ(in_one_pass("(.*?)=(.*)", "<a=b=c>"), "1..2 3..6");
  EXPECT_EQ(in_one_pass("(a*)(a*)", "<aa>"), "1..3 3..3");
}

TEST(OnePass, FailsIfThePreferredWayDoes) {
  EXPECT_EQ(in_one_pass("(.*)=(.*)", "<a=b>"), "failed");
  EXPECT_EQ(in_one_pass("(a)b", "<ac>"), "failed");
}

TEST(OnePass, ChoicesAreNotForEpsilonsOrHugeMachines) {
  EXPECT_TRUE(rx::Choices(machine_for("a*")).are_usable());
  EXPECT_FALSE(rx::Choices(rx::compile(rx::parse("a*"))).are_usable());
  EXPECT_FALSE(rx::Choices(machine_for("(?:abcdefghijklmnopqrst){1000}")).are_usable());
}

}  // namespace
