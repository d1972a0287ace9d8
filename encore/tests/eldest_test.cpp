// Knowing where a match begins, without reading backwards.
#include "dfa/search.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Eldest, TheDfaKnowsTheBeginningOfAMatchFromAnEldestThread) {
  const std::vector<std::array<const char*, 3>> examples{
      {R"(\d+)", "a 42 7", "2..4"},
      {"ab", "aa ab", "3..5"},
      {"a+b", "aab", "0..3"},
      {"[a-z]{2,3}", " abcd", "1..4"},
      {"abcd|c", "abcd", "0..4"},
      {"a*", "b", "0..0"},
      {"$", "ab", "2..2"},
      {"^a+", "aab", "0..2"},
      {"ab", "aab", "?..3"},
      {"abcd|c", "abcx", "?..3"},
      {"[a-z]{3}!", " abcd!", "?..6"},
  };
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

}  // namespace
