// Looking for groups before the DFA has found a match.
#include "searcher.hpp"
#include "support/agreement.hpp"
#include "support/verdicts.hpp"

namespace {

std::string verdict_of(std::string_view pattern, std::string_view text) {
  return groups_by(pattern, text, rx::run_one_pass);
}

TEST(Guess, OnePassStopsWhereNoTransitionFits) {
  EXPECT_EQ(verdict_of(R"((\d+))", "<42 7>"), "1..3");
}

TEST(Guess, FindsNoMatchWhereThereIsNoPath) {
  EXPECT_EQ(verdict_of("(a)b", "<ac>"), "no match");
  EXPECT_EQ(verdict_of("(a)b", "<a>"), "no match");
  EXPECT_EQ(verdict_of(R"(\b(a))", "aa>"), "no match");
}

TEST(Guess, GivesUpIfItFailsAfterAChoice) {
  EXPECT_EQ(verdict_of("(.*)=(.*)", "<a=b>"), "gave up");
}

TEST(Guess, IsOnlyEverTheRunnersAnswer) {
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

TEST(Guess, ALazyPatternDoesNotAcceptLast) {
  EXPECT_TRUE(rx::accepts_last(machine_for("a+b?")));
  EXPECT_TRUE(rx::accepts_last(machine_for("a+?b")));
  EXPECT_FALSE(rx::accepts_last(machine_for("a+?")));
  EXPECT_FALSE(rx::accepts_last(machine_for("|a")));
}

}  // namespace
