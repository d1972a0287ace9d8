// Finding where a match begins, by reading backwards.
#include "dfa/reverse.hpp"
#include "dfa/search.hpp"
#include "support/reduced.hpp"

namespace {

std::size_t begin_of(std::string_view pattern, std::string_view text, std::size_t end,
                     std::size_t from = 0) {
  const rx::Machine machine = rx::reversed(machine_for(pattern));
  rx::Dfa dfa(machine, roomy, rx::Goal::Longest);
  return rx::read_backward(dfa, {.text = text, .from = from}, end);
}

TEST(Reverse, FindsTheLeftmostBeginning) {
  EXPECT_EQ(begin_of("ab", "aab", 3), 1U);
  EXPECT_EQ(begin_of("[a-z]{2,3}!", " abcd!", 6), 2U);
  EXPECT_EQ(begin_of("b|ab", "ab", 2), 0U);
  EXPECT_EQ(begin_of("a*?", "baa", 3), 1U);
  EXPECT_EQ(begin_of("é+", "aéé", 5), 1U);
  EXPECT_EQ(begin_of("ab", "abb", 3), rx::nowhere);
}

TEST(Reverse, MirrorsAnchors) {
  EXPECT_EQ(begin_of("^a+$", "aa", 2), 0U);
  EXPECT_EQ(begin_of("^a+", "baa", 3), rx::nowhere);
  EXPECT_EQ(begin_of("a$", "ab", 1), rx::nowhere);
  EXPECT_EQ(begin_of("(?ms)^.+$", "ab\nc\n", 4, 1), 3U);
  EXPECT_EQ(begin_of("(?m)a$", "ab", 1), rx::nowhere);
  EXPECT_EQ(begin_of(R"(\B\w+)", "abc", 3), 1U);
  EXPECT_EQ(begin_of(R"(.\b.+)", "ab c", 4), 1U);
}

TEST(Reverse, StopsAtFromButAnchorsLookFurther) {
  EXPECT_EQ(begin_of("a+", "aaa", 3, 1), 1U);
  EXPECT_EQ(begin_of(R"(\ba+)", "aaa", 3, 1), rx::nowhere);
  EXPECT_EQ(begin_of(R"(\ba+)", " aa", 3, 1), 1U);
}

TEST(Reverse, TheDfaFollowsEpsilonsInOrderOfPreference) {
  for (const std::string pattern : {"(|a)*", "(a|)*"}) {
    const rx::Machine machine = rx::compile(rx::parse(pattern));
    rx::Dfa dfa(machine, roomy);
    EXPECT_EQ(rx::read_forward(dfa, {.text = "aa"}).end, pattern == "(|a)*" ? 0U : 2U);
  }
}

}  // namespace
