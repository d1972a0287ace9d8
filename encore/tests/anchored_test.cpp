// Searches in which one end of the match is known.
#include "support/ends.hpp"

namespace {

TEST(Anchored, AMachineIsAnchoredIfEveryPathIs) {
  EXPECT_TRUE(rx::is_anchored_at_start(machine_for(R"(^a|\Gb)")));
  EXPECT_FALSE(rx::is_anchored_at_start(machine_for("^a|b")));
  EXPECT_FALSE(rx::is_anchored_at_start(machine_for("(?m)^a")));
  EXPECT_TRUE(rx::is_anchored_at_end(machine_for("a$|b$")));
  EXPECT_FALSE(rx::is_anchored_at_end(machine_for("a$|b")));
  EXPECT_TRUE(rx::has_anchor(machine_for(R"(a\b)")));
  EXPECT_FALSE(rx::has_anchor(machine_for(R"(a\b)"), rx::anchor::resume));
}

TEST(Anchored, AnAnchoredSearchStartsOneThread) {
  const rx::Machine machine = machine_for("^ab");
  rx::Determinizer determinizer(machine, rx::Goal::LeftmostFirst);
  const rx::Subset start = determinizer.start(rx::CharKind::Edge, true);
  EXPECT_TRUE(determinizer.step(start, 'b').is_dead());
}

TEST(Anchored, ASearchOfTheWholeTextReadsPastTheFirstMatch) {
  const rx::Machine machine = machine_for("a+");
  rx::Dfa dfa(machine, roomy, rx::Goal::Longest);
  const rx::Search search{.text = "aaa", .whole = true, .any_will_do = true};
  EXPECT_EQ(end_in(rx::read_forward(dfa, search)), "3");
}

}  // namespace
