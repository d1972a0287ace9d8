// The loop that takes a DFA over a text.
#include "dfa/search.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Sprint, TheFactsOfAStateAreThoseOfItsSubset) {
  const rx::Machine machine = machine_for("ab");
  rx::Dfa dfa(machine, roomy);
  std::size_t state = dfa.start(rx::CharKind::Edge, true);
  std::vector<int> facts{dfa.facts(state)};
  for (const char character : std::string("aab.")) {
    state = dfa.next(state, character);
    facts.push_back(dfa.facts(state));
  }
  using rx::Dfa;
  EXPECT_EQ(facts, (std::vector<int>{Dfa::idle, 0, 0, 0,
                                     Dfa::mixed | Dfa::matched | Dfa::dead}));
}

TEST(Sprint, ASprintEndsAtItsLimitOrAtAFact) {
  const rx::Machine machine = machine_for("ab");
  rx::Dfa dfa(machine, roomy);
  const std::string_view text = "..ab...";
  const rx::Progress start = rx::start_at(dfa, {.text = text}, 0);
  EXPECT_EQ(rx::sprint(dfa, text, start, 3, rx::Dfa::dead).position, 3U);
  const rx::Progress at = rx::sprint(dfa, text, start, text.size(), rx::Dfa::dead);
  EXPECT_EQ(in_pairs({at.begin, at.end}), "2..4");
  EXPECT_EQ(at.position, 5U);
}

}  // namespace
