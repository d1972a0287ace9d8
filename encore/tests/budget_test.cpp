// When a lazy DFA forgets.
#include "dfa/budget.hpp"

#include <random>

#include "dfa/dfa.hpp"
#include "support/reduced.hpp"

namespace {

// Plays one round, in which each subset gets this many cells. Returns how many fitted.
std::size_t subsets_in_a_round(rx::Budget& budget, int cells_each) {
  std::size_t count = 0;
  for (; !budget.is_spent(0); ++count) {
    budget.count_subset({.states = {1, 2}});
    for (int cell = 0; cell < cells_each; ++cell) budget.count_cell();
  }
  budget.start_again();
  return count;
}

TEST(Budget, CountsTheSubsetsAndTheTable) {
  rx::Budget budget(10'000);
  EXPECT_FALSE(budget.is_spent(9'000));
  budget.count_subset({.states = std::vector<rx::StateId>(300)});
  EXPECT_TRUE(budget.is_spent(9'000));
  budget.start_again();
  EXPECT_FALSE(budget.is_spent(100));
}

TEST(Budget, StaysLargeIfStatesAreUsedAgain) {
  rx::Budget budget(roomy / 16);
  const std::size_t at_first = subsets_in_a_round(budget, 2);
  EXPECT_EQ(subsets_in_a_round(budget, 2), at_first);
}

TEST(Budget, IsSmallForAWhileAfterARoundThatThrashed) {
  rx::Budget budget(roomy / 16);
  const std::size_t at_first = subsets_in_a_round(budget, 1);
  int rounds = 0;
  while (rounds < 100'000 && subsets_in_a_round(budget, 1) < at_first / 10) ++rounds;
  EXPECT_GT(rounds, 10) << "The table is large again at once.";
  EXPECT_LT(rounds, 100'000) << "The table never becomes large again.";
}

// Has `dfa` make its first state, in whichever way it offers.
template <typename Dfa>
std::size_t first_state(Dfa& dfa) {
  if constexpr (requires { dfa.is_match(""); }) {
    dfa.is_match("");
  } else if constexpr (requires { dfa.start(); }) {
    dfa.start();
  } else {
    dfa.start(rx::CharKind::Other, false);
  }
  return 0;
}

TEST(Budget, TheDfaCountsItsCellsAndItsSubsets) {
  // `a[ab]{9}c` has a thousand states. A budget that holds most of them does not thrash.
  for (const auto& [pattern, thrashes] :
       {std::pair("a[ab]{9}c", false), {"a[ab]{30}c", true}}) {
    SCOPED_TRACE(trace_of(pattern, "random letters"));
    const rx::Machine machine = machine_for(pattern);
    rx::Dfa dfa(machine, 130'000);
    std::minstd_rand random;
    std::size_t largest = 0;
    for (std::size_t state = first_state(dfa), step = 0; step < 10'000; ++step) {
      state = dfa.next(static_cast<rx::SubsetId>(state), random() % 7 < 3 ? 'a' : 'b');
      if (step > 7'000) largest = std::max(largest, dfa.size());
    }
    EXPECT_EQ(largest < 100, thrashes) << "It had up to " << largest << " states.";
  }
}

}  // namespace
