// Passing over a run of text that leaves the DFA in the same state.
#include "machine/loop.hpp"
#include "dfa/search.hpp"
#include "support/reduced.hpp"

namespace {

rx::Loop loop_that_ends_at(std::string_view exits) {
  rx::Bytes staying = ~rx::Bytes();
  for (const char exit : exits) staying[static_cast<unsigned char>(exit)] = false;
  return rx::Loop(staying);
}

// Whether the state that `text` leads to is known to loop.
bool loops_after(std::string_view pattern, std::string_view text) {
  const rx::Machine machine = machine_for(pattern);
  rx::Dfa dfa(machine, roomy);
  std::size_t state = dfa.start(rx::CharKind::Edge, true);
  for (const char character : text) state = dfa.next(state, character);
  return (dfa.facts(state) & rx::Dfa::loops) != 0;
}

TEST(Loop, EndsAtTheFirstByteThatDoesNotStay) {
  const std::string_view text = "a,é;c";
  EXPECT_EQ(loop_that_ends_at("").end(text, 0), 6U);
  EXPECT_EQ(loop_that_ends_at(";").end(text, 0), 4U);
  EXPECT_EQ(loop_that_ends_at(";").end(text, 5), 6U);
  EXPECT_EQ(loop_that_ends_at(",;").end(text, 1), 1U);
  EXPECT_EQ(loop_that_ends_at(",;").end(text, 2), 4U);
  EXPECT_EQ(loop_that_ends_at(",;").end(text, 5), 6U);
}

TEST(Loop, PaysOnlyWhileItsRunsAreLong) {
  rx::Loop loop = loop_that_ends_at(";");
  for (int round = 0; round < 1000; ++round) ASSERT_TRUE(loop.pays_after(100));
  int rounds = 0;
  while (rounds < 1000 && loop.pays_after(2)) ++rounds;
  EXPECT_LT(rounds, 100) << "Runs of two bytes go on being thought worth while.";
}

TEST(Loop, AStateLoopsIfMostCharactersLeadBackToIt) {
  EXPECT_TRUE(loops_after("<[^>]*>", "<abc"));
  EXPECT_FALSE(loops_after("<[a-z]*>", "<abc"));
}

TEST(Loop, TheDfaFindsTheSameMatchByGoingRound) {
  const std::vector<std::array<const char*, 3>> examples{
      {"<[^>]*>", "a <b é c> d>", "2..10"}, {"<[^>]*>", "a <b é c", "none"},
      {"a.*", "xa b c é\nd", "1..9"},       {"a.*", "xa b c é", "1..9"},
      {"(?s)a.*", "xa b\nc \xC3", "1..8"},  {"a[^é]*", "xa b c я é d", "1..10"},
      {"x+", "a b c d xx", "8..10"},        {"x?$", "a b c d", "7..7"},
  };
  for (const auto& [pattern, text, span] : examples) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    rx::Dfa dfa(machine, roomy);
    for (int round = 0; round < 2; ++round) {
      const rx::Span found = rx::read_forward(dfa, {.text = text});
      EXPECT_EQ(found.end == rx::nowhere ? "none" : shown(found), span);
    }
  }
}

}  // namespace
