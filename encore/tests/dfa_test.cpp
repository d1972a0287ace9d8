// The lazy DFA, read forwards.
#include "dfa/dfa.hpp"

#include "dfa/passes.hpp"
#include "support/random_patterns.hpp"
#include "support/reduced.hpp"

namespace {

struct Forward {
  rx::Machine machine;
  rx::Alphabet alphabet{machine};
  rx::Dfa dfa;

  explicit Forward(std::string_view pattern, std::size_t budget = 1 << 20)
      : machine(machine_for(pattern)), dfa(machine, alphabet, budget) {}

  // "2..5", with "?" for a start that the DFA cannot tell.
  std::string find(std::string_view text, rx::Dfa::Goal goal = rx::Dfa::Goal::Leftmost) {
    rx::Pass pass{dfa, alphabet, text, 0};
    pass.row = dfa.start(goal, rx::CharKind::Edge, true);
    pass.forward(rx::Step::done);
    if (pass.flags & rx::Step::thrashing) return "thrashing";
    if (pass.matched == std::string_view::npos) return "none";
    const std::string begin =
        pass.flags & rx::Step::younger ? "?" : std::to_string(pass.eldest);
    return begin + ".." + std::to_string(pass.matched);
  }
};

TEST(Dfa, FindsTheEndOfThePreferredMatch) {
  EXPECT_EQ(Forward("a+").find("xxaaay"), "2..5");
  EXPECT_EQ(Forward("a+?").find("xxaaay"), "2..3");
  EXPECT_EQ(Forward("a|ab").find("ab"), "0..1");
  EXPECT_EQ(Forward("é*").find("x"), "0..0");
  EXPECT_EQ(Forward(R"(\bb$)").find("ab b"), "3..4");
  EXPECT_EQ(Forward("ab").find("ba"), "none");
}

TEST(Dfa, KnowsTheStartOnlyIfTheEldestThreadWins) {
  EXPECT_EQ(Forward("ab").find("aab"), "1..3");
  EXPECT_EQ(Forward("aab").find("aaab"), "?..4");
  EXPECT_EQ(Forward("abc|b").find("abc"), "0..3");
  EXPECT_EQ(Forward("abc|b").find("abd"), "?..2");
}

TEST(Dfa, HasOtherGoals) {
  EXPECT_EQ(Forward("b").find("ab", rx::Dfa::Goal::Anchored), "none");
  EXPECT_EQ(Forward("a|ab").find("abc", rx::Dfa::Goal::Longest), "0..2");
}

TEST(Dfa, LearnsNothingTheSecondTime) {
  Forward forward("[a-z]+ing");
  EXPECT_EQ(forward.find("we sing"), "3..7");
  const std::size_t bytes = forward.dfa.bytes();
  EXPECT_EQ(forward.find("we ring"), "3..7");
  EXPECT_EQ(forward.dfa.bytes(), bytes);
}

TEST(Dfa, ForgetsWhenFullAndGivesUpIfThatIsTooSoon) {
  RandomPatterns random(4, true);
  std::string dense;
  std::string sparse;
  for (int index = 1; index <= 600; ++index) {
    dense += "ab"[random.below(2)];
    sparse += dense.back() + std::string(index % 15 == 0 ? 1000 : 0, 'x');
  }
  Forward roomy("a[ab]{12}c");
  Forward cramped("a[ab]{12}c", 10'000);
  const std::string ending = "xabbbbbbbbbbbbc";
  EXPECT_EQ(cramped.find(sparse + ending), roomy.find(sparse + ending));
  EXPECT_GT(roomy.dfa.bytes(), 30'000U);
  EXPECT_LT(cramped.dfa.bytes(), 11'000U);
  EXPECT_EQ(cramped.find(dense), "thrashing");
}

TEST(Dfa, ForgetsBeforeItRunsOutOfRowNumbers) {
  RandomPatterns random(5, true);
  std::string text;
  while (text.size() < 70'000) text += "ab"[random.below(2)];
  Forward boundless("a[ab]{24}c", std::size_t{1} << 30);
  EXPECT_EQ(boundless.find(text), "thrashing");
}

}  // namespace
