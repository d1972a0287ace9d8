// Finding where a match begins, by reading backwards.
#include "support/beginnings.hpp"
#include "support/ends.hpp"

namespace {

TEST(Reverse, FindsTheLeftmostBeginning) {
  EXPECT_EQ(begin_of("ab", "aab", 3), 1U);
  EXPECT_EQ(begin_of("[a-z]{2,3}!", " abcd!", 6), 2U);
  EXPECT_EQ(begin_of("b|ab", "ab", 2), 0U);
  EXPECT_EQ(begin_of("a*?", "baa", 3), 1U);
  EXPECT_EQ(begin_of("é+", "aéé", 5), 1U);
  EXPECT_EQ(begin_of("ab", "abb", 3), rx::nowhere);
}

TEST(Reverse, StopsAtFrom) {
  EXPECT_EQ(begin_of("a+", "aaa", 3, 1), 1U);
  EXPECT_EQ(begin_of("aaa", "aaa", 3, 1), rx::nowhere);
}

TEST(Reverse, TheLongestMatchIgnoresPreferenceAndBeginsWhereTheSearchDoes) {
  const std::vector<std::array<const char*, 3>> examples{
      {"a|ab", "ab", "2"}, {"a+?", "aab", "2"}, {"b", "ab", "no match"}};
  for (const auto& [pattern, text, end] : examples) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    rx::Dfa dfa(machine, roomy, rx::Goal::Longest);
    EXPECT_EQ(end_in(rx::read_forward(dfa, {.text = text})), end);
  }
}

}  // namespace
