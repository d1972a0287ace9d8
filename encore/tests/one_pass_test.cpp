// Groups from a single thread.
#include "captures/one_pass.hpp"
#include "support/reduced.hpp"
#include "support/verdicts.hpp"

namespace {

std::string in_one_pass(std::string_view pattern, std::string_view text) {
  return groups_by(pattern, text, rx::run_one_pass);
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
  EXPECT_EQ(in_one_pass(R"(\b(a))", "aa>"), "no match");
  EXPECT_EQ(in_one_pass(R"(a(?:\b()|()))", "<aa"), "?..? 2..2");
}

TEST(OnePass, FindsNoMatchWhereThereIsNoPath) {
  EXPECT_EQ(in_one_pass("(a)b", "<ac>"), "no match");
  EXPECT_EQ(in_one_pass("(a)b", "<a>"), "no match");
}

TEST(OnePass, GivesUpAtAChoice) {
  EXPECT_EQ(in_one_pass("(.*)=(.*)", "<a=b>"), "gave up");
}

TEST(OnePass, ChoicesAreNotForEpsilonsOrHugeMachines) {
  EXPECT_TRUE(rx::Choices(machine_for("a*")).are_usable());
  EXPECT_FALSE(rx::Choices(rx::compile(rx::parse("a*"))).are_usable());
  EXPECT_FALSE(rx::Choices(machine_for("(?:abcdefghijklmnopqrst){1000}")).are_usable());
}

}  // namespace
