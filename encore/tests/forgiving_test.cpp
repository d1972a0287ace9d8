// A plan that has lost is tried again.
#include "support/work.hpp"

namespace {

TEST(Forgiving, ARestComesToAnEnd) {
  rx::Prefilter prefilter(machine_for("[ab]+"));
  const std::string text = many_of("a", 1000) + std::string(5'000'000, '.');
  EXPECT_LT(work_on(prefilter, text).bytes, text.size() / 4)
      << "The prefilter is still resting, long after its stops have become rare.";
}

TEST(Forgiving, NeverTakesAPlanBelowItsFloor) {
  rx::Scoreboard scores;
  scores.add(1, 100);
  scores.add(1000, 1000);
  for (int turn = 0; turn < 10'000; ++turn) {
    ASSERT_EQ(scores.next_turn(), 0U) << "The dearer plan has been forgiven too much.";
    while (!scores.is_turn_over()) scores.note(10'000, 1'000'000);
  }
}

}  // namespace
