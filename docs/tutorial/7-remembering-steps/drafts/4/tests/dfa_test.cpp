// A lazy DFA that says yes or no.
#include "dfa/dfa.hpp"
#include "support/reduced.hpp"

namespace {

struct YesOrNo {
  const char* pattern;
  const char* text;
  bool matches;
};

void expect_answers(const std::vector<YesOrNo>& examples) {
  for (const auto& [pattern, text, matches] : examples) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    EXPECT_EQ(rx::Dfa(machine, roomy).is_match(text), std::optional(matches));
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

TEST(Dfa, MakesOnlyTheStatesThatATextNeeds) {
  const rx::Machine machine = machine_for("a[ab]{20}c");
  rx::Dfa dfa(machine, roomy);
  EXPECT_EQ(dfa.size(), 0U);
  for (int round = 0; round < 2; ++round) {
    EXPECT_EQ(dfa.is_match("ab ab"), std::optional(false));
    EXPECT_EQ(dfa.size(), 3U);
  }
}

TEST(Dfa, ForgetsWhenItIsFullAndGoesOn) {
  const rx::Machine machine = machine_for("a[ab]{200}c");
  const std::string text = "bbab" + std::string(199, 'b');
  rx::Dfa dfa(machine, 2000);
  EXPECT_EQ(dfa.is_match(text + "c"), std::optional(true));
  EXPECT_LT(dfa.size(), 150U);
  EXPECT_EQ(dfa.is_match(text + "bc"), std::optional(false));
}

TEST(Dfa, ReadsEveryCharacter) {
  expect_answers({
      {"[а-я]+ть", "мы хотим петь", true},
      {"[а-я]+ть", "ть", false},
      {"a.b", "a😀b", true},
      {"a..b", "aéb", false},
      {R"(\x{FFFD})", "\xFF", true},
  });
}

}  // namespace
