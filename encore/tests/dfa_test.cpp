// Finding where a match ends.
#include "support/ends.hpp"

namespace {

TEST(Dfa, FindsTheEndOfThePreferredMatch) {
  const std::vector<std::array<const char*, 3>> examples{
      {R"(\d+)", "a 42 7", "4"}, {R"(\d+?)", "a 42 7", "3"},
      {"a|ab", "ab", "1"},       {"ab|a", "ab", "2"},
      {"abc|a", "abx", "1"},     {"é+", "caféé", "7"},
      {"a*", "b", "0"},          {"a*", "", "0"},
      {"ab", "aab ab", "3"},     {"abcd|c", "abcxc", "3"},
  };
  for (const auto& [pattern, text, end] : examples) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    for (const std::size_t budget : {roomy, std::size_t{0}}) {
      rx::Dfa dfa(machine, budget);
      EXPECT_EQ(end_in(rx::read_forward(dfa, {.text = text})), end);
      EXPECT_EQ(end_in(rx::read_forward(dfa, {.text = text})), end) << "the second time";
    }
  }
}

TEST(Dfa, SaysSoIfThereIsNoMatch) {
  EXPECT_EQ(end_of("ab", {.text = "ba"}), "no match");
  EXPECT_EQ(end_of("ab", {.text = "ab", .from = 1}), "no match");
}

TEST(Dfa, StopsAtTheFirstEndIfAnyWillDo) {
  EXPECT_EQ(end_of("a+", {.text = "baaa", .any_will_do = true}), "2");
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
  EXPECT_EQ(end_in(rx::read_forward(dfa, {.text = text})), "202");
  EXPECT_LT(dfa.size(), 150U);
}

}  // namespace
