// Skipping to where a match could begin.
#include "dfa/search.hpp"
#include "support/reduced.hpp"
#include "support/stretches.hpp"

namespace {

TEST(Prefilter, SkipsToTheByteThatBeginsEveryMatch) {
  EXPECT_EQ(stretch_of(R"(Pole\d*)", "the North Pole"), "10..11");
  EXPECT_EQ(stretch_of("Pole", "Pole Pole", 1), "5..6");
  EXPECT_EQ(stretch_of("Pole", "North pole"), "none");
}

TEST(Prefilter, SkipsNothingIfAMatchCanBeginAnywhere) {
  EXPECT_EQ(stretch_of("a*", "bbbab", 1), "1..5");
}

TEST(Prefilter, TheDfaGoesOnAfterAFalseStop) {
  const rx::Machine machine = machine_for(R"(\bPole\b)");
  rx::Dfa dfa(machine, roomy);
  rx::Prefilter prefilter(machine);
  EXPECT_EQ(shown(rx::read_forward(dfa, {.text = "xPole Poles Pole"}, &prefilter)),
            "12..16");
  EXPECT_EQ(rx::read_forward(dfa, {.text = "xPole Poles"}, &prefilter).end, rx::nowhere);
}

TEST(Prefilter, TheDfaReadsNothingThatIsSkipped) {
  const rx::Machine machine = machine_for("Pole");
  rx::Dfa dfa(machine, roomy);
  rx::Prefilter prefilter(machine);
  EXPECT_EQ(rx::read_forward(dfa, {.text = "a pole"}, &prefilter).end, rx::nowhere);
  EXPECT_EQ(dfa.size(), 0U);
}

TEST(Prefilter, ASprintEndsAtItsLimitOrAtAFact) {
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
