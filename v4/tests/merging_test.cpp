// Threads that reach one state at one position go on as one.
#include <stdexcept>
#include <string>

#include <gtest/gtest.h>

#include "match/runner.hpp"
#include "support/by_hand.hpp"

TEST(Merging, PathsMayDoubleButThreadsDoNot) {
  const rx::Machine doubling = machine_of({{0, 'a', 0}, {0, 'a', 0}, {0, 'b', 1}}, 1);
  const std::string text(16, 'a');
  std::size_t events = 0;
  rx::Runner(doubling, {.text = text}, [&](const rx::Event& /*event*/) {
    ++events;
  }).run();
  EXPECT_LT(events, 12 * text.size())
      << "The runner does too much on 16 letters: its threads double at each one.";
}

TEST(Merging, ThePreferredThreadGoesOn) {
  const rx::Machine loop = machine_of({{0, 'a', 0}, {0, 'b', 1}}, 1);
  EXPECT_EQ(rx::Runner(loop, {.text = "aab"}).run().value().begin, 0U);
}

TEST(Merging, ACycleOfEpsilonsIsWalkedOnce) {
  const rx::Machine cycle =
      machine_of({{0, epsilon, 1}, {1, epsilon, 0}, {1, 'a', 2}}, 2);
  std::size_t events = 0;
  const auto give_up_in_the_end = [&](const rx::Event& /*event*/) {
    if (++events > 1000) throw std::runtime_error("the runner goes round for ever");
  };
  EXPECT_TRUE(rx::Runner(cycle, {.text = "ba"}, give_up_in_the_end).run());
  EXPECT_FALSE(rx::Runner(cycle, {.text = "b"}, give_up_in_the_end).run());
}
