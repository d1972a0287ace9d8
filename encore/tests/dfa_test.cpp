// Finding where a match ends, and often where it begins.
#include "dfa/search.hpp"
#include "support/reduced.hpp"

namespace {

struct Forward {
  const char* pattern;
  const char* text;
  const char* span;
};

void expect_spans(const std::vector<Forward>& examples) {
  for (const auto& [pattern, text, span] : examples) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    for (const std::size_t budget : {roomy, std::size_t{0}}) {
      rx::Dfa dfa(machine, budget);
      EXPECT_EQ(shown(rx::read_forward(dfa, {.text = text})), span);
      EXPECT_EQ(shown(rx::read_forward(dfa, {.text = text})), span) << "the second time";
    }
  }
}

TEST(Dfa, FindsTheEndOfThePreferredMatch) {
  expect_spans({
      {R"(\d+)", "a 42 7", "2..4"},
      {R"(\d+?)", "a 42 7", "2..3"},
      {"a|ab", "ab", "0..1"},
      {"ab|a", "ab", "0..2"},
      {"abc|a", "abx", "0..1"},
      {"é+", "caféé", "3..7"},
      {"a*", "b", "0..0"},
      {"a*", "", "0..0"},
  });
}

TEST(Dfa, KnowsTheBeginningIfTheMatchIsFromAnEldestThread) {
  expect_spans({
      {"ab", "aa ab", "3..5"},
      {"a+b", "aab", "0..3"},
      {"[a-z]{2,3}", " abcd", "1..4"},
      {"abcd|c", "abcd", "0..4"},
      {"ab", "aab", "?..3"},
      {"abcd|c", "abcx", "?..3"},
      {"[a-z]{3}!", " abcd!", "?..6"},
  });
}

TEST(Dfa, SaysSoIfThereIsNoMatch) {
  const rx::Machine machine = machine_for("ab");
  rx::Dfa dfa(machine, roomy);
  EXPECT_EQ(rx::read_forward(dfa, {.text = "ba"}).end, rx::nowhere);
  EXPECT_EQ(rx::read_forward(dfa, {.text = "ab", .from = 1}).end, rx::nowhere);
}

TEST(Dfa, StopsAtTheFirstEndIfAnyWillDo) {
  const rx::Machine machine = machine_for("a+");
  rx::Dfa dfa(machine, roomy);
  EXPECT_EQ(rx::read_forward(dfa, {.text = "baaa", .any_will_do = true}).end, 2U);
}

TEST(Dfa, MakesOnlyTheStatesThatATextNeeds) {
  const rx::Machine machine = machine_for("a[ab]{20}c");
  rx::Dfa dfa(machine, roomy);
  rx::read_forward(dfa, {.text = " ab ab ab ab ab ab"});
  EXPECT_LE(dfa.size(), 5U);
}

TEST(Dfa, ForgetsWhenItIsFull) {
  const rx::Machine machine = machine_for("a[ab]{200}c");
  rx::Dfa dfa(machine, 2000);
  const std::string text = "a" + std::string(200, 'b') + "c";
  EXPECT_EQ(shown(rx::read_forward(dfa, {.text = text})), "0..202");
  EXPECT_LT(dfa.size(), 150U);
}

}  // namespace
