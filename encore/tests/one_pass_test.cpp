// Groups from a single thread.
#include "captures/one_pass.hpp"
#include "searcher.hpp"
#include "support/agreement.hpp"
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

TEST(OnePass, TakesThePreferredWayAtAChoice) {
  EXPECT_EQ(in_one_pass("(.*?)=(.*)", "<a=b=c>"), "1..2 3..6");
  EXPECT_EQ(in_one_pass("(a*)(a*)", "<aa>"), "1..3 3..3");
}

TEST(OnePass, GivesUpIfItFailsAfterAChoice) {
  EXPECT_EQ(in_one_pass("(.*)=(.*)", "<a=b>"), "gave up");
}

TEST(OnePass, AGuessIsOnlyEverTheRunnersAnswer) {
  const std::vector<std::pair<std::string, std::string>> examples{
      {R"((\w+)=(\d+))", "id=42 x=y=7"},
      {"(a+?)", "aaa"},
      {"(a)(?:bc)?", "abcab"},
      {"(a)|(ab)", "ab"},
      {"(a+)$", "aa aa"},
      {"^(a*)(ab)$", "aab"},
      {R"((a)\b|(ab))", "a ab"},
      {"^(a)(b?)", "abab"},
  };
  for (const auto& [pattern, text] : examples) {
    const rx::Machine machine = machine_for(pattern);
    for (std::size_t from = 0; from <= text.size(); ++from) {
      rx::Searcher searcher(machine);
      const auto run = [&](const rx::Search& search) { return searcher.run(search); };
      // The first search finds a match, and so the searcher guesses in the second.
      expect_agreement(pattern, machine, run, {.text = text});
      expect_agreement(pattern, machine, run, {.text = text, .from = from});
    }
  }
}

TEST(OnePass, ChoicesAreNotForEpsilonsOrHugeMachines) {
  EXPECT_TRUE(rx::Choices(machine_for("a*")).are_usable());
  EXPECT_FALSE(rx::Choices(rx::compile(rx::parse("a*"))).are_usable());
  EXPECT_FALSE(rx::Choices(machine_for("(?:abcdefghijklmnopqrst){1000}")).are_usable());
}

}  // namespace
