// A DFA for a machine that still has epsilons.
#include "dfa/reverse.hpp"
#include "fast_paths.hpp"
#include "support/ends.hpp"

namespace {

rx::Machine unreduced(std::string_view pattern) {
  return rx::compile(rx::parse(pattern));
}

TEST(DfaEpsilons, AreFollowedInOrderOfPreference) {
  const std::vector<std::array<const char*, 3>> examples{
      {"a?a", "a", "1"},        {"(|a)*", "aa", "0"}, {"(a|)*", "aa", "2"},
      {"a|ab", "ab", "1"},      {"a?b", "xab", "3"},  {"(a*)*b", "aab", "3"},
      {R"(a\b|ab)", "ab", "2"},
  };
  for (const auto& [pattern, text, end] : examples) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = unreduced(pattern);
    rx::Dfa dfa(machine, roomy);
    EXPECT_EQ(end_in(rx::read_forward(dfa, {.text = text})), end);
  }
}

TEST(DfaEpsilons, TheReversedMachineNeedsNoReducer) {
  const rx::Machine machine = rx::reversed(machine_for(R"(\B\w+)"));
  rx::Dfa dfa(machine, roomy, rx::Goal::Longest);
  EXPECT_EQ(rx::read_backward(dfa, {.text = "abc"}, 3), 1U);
}

TEST(DfaEpsilons, EveryMachineHasAFastPath) {
  const rx::Machine machine = unreduced("a*");
  EXPECT_TRUE(rx::fast_path_for(machine) != nullptr);
}

}  // namespace
