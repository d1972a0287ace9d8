// The DFA on a machine that has kept its epsilons.
#include "dfa/walk.hpp"

#include "captures/backtracker.hpp"
#include "dfa/passes.hpp"
#include "prefilter/scan_plan.hpp"
#include "support/reduced.hpp"

namespace {

rx::Machine compiled(std::string_view pattern) {
  return rx::compile(rx::parse(pattern));
}

// A letter for each exit: "c" if it consumes, "a" if it accepts.
std::string letters_for(const rx::State& exits) {
  std::string letters;
  for (const rx::Transition& way : exits.transitions) {
    letters += way.accepts() ? 'a' : 'c';
  }
  return letters;
}

std::string first_exits(std::string_view pattern, char32_t next,
                        rx::Anchors anchors = 0) {
  const rx::Machine machine = compiled(pattern);
  rx::Walk walk(machine);
  walk.begin_step(next, anchors);
  return letters_for(walk.exits_of(machine.start));
}

TEST(Walk, FindsTheOpenExitsInOrderOfPreference) {
  EXPECT_EQ(first_exits("x?", 'x'), "ca");
  EXPECT_EQ(first_exits("x??", 'x'), "ac");
  EXPECT_EQ(first_exits("x?", 'y'), "a");
  EXPECT_EQ(first_exits("(?:x*)*", 'x'), "ca");
  EXPECT_EQ(first_exits("^x|", 'x'), "a");
  EXPECT_EQ(first_exits("^x|", 'x', rx::anchor::text_start), "ca");
}

TEST(Walk, GivesEachExitToOneThreadOfAStep) {
  const rx::Machine machine = compiled("x?x?x?y");
  rx::Walk walk(machine);
  for (int step = 0; step < 2; ++step) {
    walk.begin_step('x', 0);
    std::string letters = letters_for(walk.exits_of(machine.start));
    for (rx::StateId state = 0; state < machine.states.size(); ++state) {
      if (state != machine.start) letters += letters_for(walk.exits_of(state));
    }
    EXPECT_EQ(letters, "ccca") << "three ways to consume an x, and one to accept";
  }
}

TEST(Walk, TakesTheDfaPastTheBudget) {
  const rx::Machine machine = machine_for(R"(\b(?:a?){1000}b)");
  ASSERT_TRUE(machine.has_epsilons);
  const rx::Alphabet alphabet(machine);
  rx::Dfa dfa(machine, alphabet, 1 << 20);
  rx::Pass pass{dfa, alphabet, "xab aab", 0};
  pass.row = dfa.start(rx::Dfa::Goal::Leftmost, rx::CharKind::Edge, true);
  pass.forward(rx::Step::done);
  EXPECT_EQ(pass.eldest, 4U);
  EXPECT_EQ(pass.matched, 7U);
}

TEST(Walk, IsNotForTheScanOrTheBacktracker) {
  const rx::Machine machine = compiled("(Z)");
  EXPECT_TRUE(rx::plan_scan(machine, "a sample").probes.empty());
  const rx::Alphabet alphabet(machine);
  EXPECT_FALSE(rx::Backtracker(machine, alphabet, 1000).run({.text = "Z"}, {0, 1}));
}

}  // namespace
