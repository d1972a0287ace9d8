// A DFA that says yes or no.
#include "dfa/dfa.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Dfa, AStepMovesEveryThreadAndStartsAnother) {
  const rx::Machine machine = machine_for("[a-z]+ing");
  EXPECT_EQ(rx::step(machine, {0}, 's'), (rx::Subset{0, 1}));
  EXPECT_EQ(rx::step(machine, {0, 1}, 'i'), (rx::Subset{0, 1, 2}));
  EXPECT_EQ(rx::step(machine, {0, 1, 2}, ' '), (rx::Subset{0}));
  EXPECT_TRUE(rx::accepts(machine, {0, 1, 4}));
  EXPECT_FALSE(rx::accepts(machine, {0, 1, 3}));
}

TEST(Dfa, HasOneStateForEachSubset) {
  EXPECT_EQ(rx::Dfa(machine_for("[a-z]+ing")).size(), 5U);
  EXPECT_EQ(rx::Dfa(machine_for("a[ab]{3}")).size(), 16U);
}

struct YesOrNo {
  const char* pattern;
  const char* text;
  bool matches;
};

void expect_answers(const std::vector<YesOrNo>& examples) {
  for (const auto& [pattern, text, matches] : examples) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    EXPECT_EQ(rx::Dfa(machine).is_match(text), std::optional(matches));
  }
}

TEST(Dfa, SaysYesOrNo) {
  expect_answers({
      {"ab", "aab", true},
      {"ab", "abb", true},
      {"ab", "ba", false},
      {"[a-z]+ing", "we sing.", true},
      {"[a-z]+ing", "we ing", false},
      {"a*", "", true},
      {"a", "", false},
      {R"(\x7F)", "\x7F", true},
  });
}

TEST(Dfa, CannotTellBeyondAscii) {
  const rx::Machine machine = machine_for("b");
  EXPECT_EQ(rx::Dfa(machine).is_match("\x80 b"), std::nullopt);
}

}  // namespace
