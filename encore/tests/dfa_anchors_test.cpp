// Anchors in the DFA, and matches of the whole text.
#include "dfa/search.hpp"
#include "support/reduced.hpp"

namespace {

std::string end_of(std::string_view pattern, const rx::Search& search,
                   rx::Goal goal = rx::Goal::LeftmostFirst) {
  const rx::Machine machine = machine_for(pattern);
  rx::Dfa dfa(machine, roomy, goal);
  const std::size_t end = rx::read_forward(dfa, search).end;
  return end == rx::nowhere ? "no match" : std::to_string(end);
}

TEST(DfaAnchors, SeeTheCharactersOnBothSides) {
  EXPECT_EQ(end_of(R"(\bcat\b)", {.text = "cats scat cat."}), "13");
  EXPECT_EQ(end_of(R"(\Bat)", {.text = "at cat"}), "6");
  EXPECT_EQ(end_of("a$", {.text = "a\na"}), "3");
  EXPECT_EQ(end_of("(?m)a$", {.text = "aa\na"}), "2");
  EXPECT_EQ(end_of("(?m)^b", {.text = "ab\nb"}), "4");
}

TEST(DfaAnchors, SeeTheTextBeforeFrom) {
  EXPECT_EQ(end_of("^a", {.text = "aa"}), "1");
  EXPECT_EQ(end_of("^a", {.text = "aa", .from = 1}), "no match");
  EXPECT_EQ(end_of(R"(\ba)", {.text = "aa a", .from = 1}), "4");
}

TEST(DfaAnchors, ResumeHoldsOnlyAtFrom) {
  EXPECT_EQ(end_of(R"(\Ga)", {.text = "ba", .from = 1}), "2");
  EXPECT_EQ(end_of(R"(\Ga|c)", {.text = "bac"}), "3");
  EXPECT_EQ(end_of(R"(\Ga)", {.text = "a", .at_resume = false}), "no match");
}

TEST(DfaAnchors, AnAnchoredSearchStartsOneThread) {
  const rx::Machine machine = machine_for("^ab");
  rx::Determinizer determinizer(machine, rx::Goal::LeftmostFirst);
  const rx::Subset start = determinizer.start(rx::CharKind::Edge, true);
  EXPECT_TRUE(determinizer.step(start, 'b').is_dead());
}

TEST(DfaAnchors, TheLastCharacterIsRememberedOnlyIfAnAnchorAsks) {
  for (const std::string pattern : {"x", R"(\bx)"}) {
    const rx::Machine machine = machine_for(pattern);
    rx::Determinizer determinizer(machine, rx::Goal::LeftmostFirst);
    EXPECT_EQ(determinizer.step({}, 'a').before == rx::CharKind::Word, pattern != "x");
  }
}

TEST(DfaAnchors, OnlyTheKindThatAnAnchorAsksForIsRemembered) {
  const rx::Machine machine = machine_for("(?m)^x");
  rx::Determinizer determinizer(machine, rx::Goal::LeftmostFirst);
  EXPECT_TRUE(determinizer.step({}, '\n').before == rx::CharKind::Newline);
  EXPECT_TRUE(determinizer.step({}, 'a').before == rx::CharKind::Other);
}

TEST(DfaAnchors, TheLongestMatchIgnoresPreference) {
  EXPECT_EQ(end_of("a|ab", {.text = "ab"}, rx::Goal::Longest), "2");
  EXPECT_EQ(end_of("a+?", {.text = "aab"}, rx::Goal::Longest), "2");
  EXPECT_EQ(end_of("b", {.text = "ab"}, rx::Goal::Longest), "no match");
}

}  // namespace
