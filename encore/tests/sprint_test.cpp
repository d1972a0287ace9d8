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

}  // namespace
