// A prefilter that does not pay gets out of the way.
#include "support/work.hpp"

namespace {

// Adds a plan, with no floor to speak of if the scoreboard asks for one.
template <typename Scores>
void add_plan(Scores& scores, rx::Cost guess) {
  if constexpr (requires { scores.add(guess); }) {
    scores.add(guess);
  } else {
    scores.add(1, guess);
  }
}

TEST(BackingOff, TheCheaperPlanGetsMostTurnsWhateverWeGuessed) {
  rx::Scoreboard scores;
  add_plan(scores, 10);
  add_plan(scores, 1000);
  const std::array<rx::Cost, 2> real_costs{5000, 500};
  std::array<std::size_t, 2> bytes{};
  for (int turn = 0; turn < 60; ++turn) {
    const std::size_t plan = scores.next_turn();
    for (; !scores.is_turn_over(); bytes[plan] += 100) {
      scores.note(100, 100 * real_costs[plan]);
    }
  }
  EXPECT_GT(bytes[0], 0U) << "The plan with the best guess is never tried.";
  EXPECT_LT(50 * bytes[0], bytes[1]) << "The dearer plan gets too much of the text.";
}

TEST(BackingOff, FrequentStopsLeadToARest) {
  for (const char* pattern : {"[ab]+", "[ab]"}) {
    rx::Prefilter prefilter(machine_for(pattern));
    EXPECT_LT(work_on(prefilter, many_of("a..", 30'000)).stretches, 500U)
        << "For " << pattern
        << " it goes on stopping at every third byte, and never rests.";
  }
}

TEST(BackingOff, RareStopsDoNot) {
  rx::Prefilter prefilter(machine_for("[ab]+"));
  EXPECT_EQ(work_on(prefilter, many_of(std::string(200, '.') + "a", 500)).bytes, 500U);
}

TEST(BackingOff, ALongWalkBackLosesToTheStart) {
  rx::Prefilter prefilter(machine_for("'[^']{1,20}[,.]'"));
  const std::string text = many_of(std::string(500, 'x') + ".'", 400);
  EXPECT_LT(work_on(prefilter, text).bytes, text.size() / 20)
      << "The prefilter goes on walking back over all that it has skipped.";
}

TEST(BackingOff, ACommonStartLosesToTheInside) {
  rx::Prefilter prefilter(machine_for("Q[a-z]+s"));
  const std::string text = many_of(many_of("Qa ", 100) + "s ", 400);
  EXPECT_LT(work_on(prefilter, text).bytes, text.size() / 10)
      << "The prefilter never tries the cut inside the pattern.";
}

TEST(BackingOff, NoPlaceIsLostWhereTheRareByteIsCommon) {
  for (std::size_t before = 0; before < 1100; ++before) {
    const std::string text = "Q" + std::string(before, 'Z') + "QZ!";
    ASSERT_EQ(stretch_of("QZ!", text), shown({before + 1, before + 2}));
  }
}

}  // namespace
