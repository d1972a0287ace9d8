// Sharing the prefixes of alternatives.
#include "machine/trie.hpp"

#include <set>

#include "machine/index.hpp"
#include "prefilter/fingerprint.hpp"
#include "support/reduced.hpp"

namespace {

// It counts only those that a path can reach.
std::size_t transitions_after_sharing(std::string_view pattern) {
  const rx::Machine machine = rx::share_prefixes(machine_for(pattern));
  std::set<rx::StateId> seen{machine.start};
  std::size_t count = 0;
  for (std::vector<rx::StateId> left{machine.start}; !left.empty();) {
    const rx::State& state = machine.states[left.back()];
    left.pop_back();
    for (const rx::Transition& transition : state.transitions) {
      if (transition.accepts()) continue;
      ++count;
      if (seen.insert(transition.target).second) left.push_back(transition.target);
    }
  }
  return count;
}

std::string match_after_sharing(std::string_view pattern, std::string_view text) {
  const rx::Machine machine = rx::share_prefixes(machine_for(pattern));
  const std::optional<rx::Span> span = rx::Runner(machine, {.text = text}).run();
  return span ? std::string(span->of(text)) : "no match";
}

TEST(Trie, SharesPrefixes) {
  EXPECT_EQ(transitions_after_sharing("cat|cow|car"), 6U);
  EXPECT_EQ(transitions_after_sharing("(?i)cat|dog|CAR"), 7U);
  EXPECT_EQ(match_after_sharing("cat|cow|car", "a car"), "car");
}

TEST(Trie, SharesAListThatHasSeveralWaysIn) {
  // One for the space, one for each way into the list, and five more for the list.
  EXPECT_EQ(transitions_after_sharing(R"((?:^|\s)(?:cat|cow|car))"), 8U);
  EXPECT_EQ(match_after_sharing(R"((?:^|\s)(?:cat|cow|car))", "scow car"), " car");
}

TEST(Trie, KeepsTheOrderOfPreference) {
  EXPECT_EQ(match_after_sharing("cats|cat|catch", "catch"), "cat");
  EXPECT_EQ(match_after_sharing("ab|[a-z]|ac", "ac"), "a");
  EXPECT_EQ(match_after_sharing("ab|[Aa]|ac", "ac"), "a");
  EXPECT_EQ(match_after_sharing("ab||ac", "ac"), "");
  EXPECT_EQ(match_after_sharing("[Aa]b|a|[Aa]c", "ac"), "a");
}

TEST(Trie, MergesOnlyTransitionsThatDoTheSame) {
  EXPECT_EQ(transitions_after_sharing("(a)b|(a)c"), 4U);
  EXPECT_EQ(match_after_sharing(R"(\bab|ac)", "xac"), "ac");
  EXPECT_EQ(match_after_sharing("[ax]b|ac", "xc"), "no match");
  EXPECT_EQ(match_after_sharing("(?:x|a)b|ac", "xc"), "no match");
  EXPECT_EQ(match_after_sharing("ac|(?:x|a)b", "xb"), "xb");
}

TEST(Trie, TheIndexGivesOpenTransitionsInOrder) {
  const rx::Machine machine = machine_for("a|b|[a-z]|c|d|e|f|g|h|i|j|k|[Aa]|l|");
  std::vector<const rx::Transition*> stack;
  rx::TransitionIndex(machine).push(machine.start, 'a', stack);
  const std::vector<const rx::Transition*> all = rx::first_transitions(machine);
  EXPECT_EQ(stack, (std::vector{all[14], all[12], all[2], all[0]}));
}

TEST(Trie, IsMadeOnlyForALongList) {
  EXPECT_FALSE(rx::trie_for(machine_for("ab|ac|ad"), 3));
  EXPECT_TRUE(rx::trie_for(machine_for("ab|ac|ad"), 2));
}

TEST(Trie, LettersAreTheCharactersOfASmallSet) {
  EXPECT_TRUE(rx::letters_of(rx::first_transitions(machine_for("(?i)k"))[0]->set) ==
              U"Kk\u212A");
  EXPECT_TRUE(
      rx::letters_of(rx::first_transitions(machine_for("[a-e]"))[0]->set).empty());
  EXPECT_TRUE(rx::letters_of(nullptr).empty());
}

}  // namespace
