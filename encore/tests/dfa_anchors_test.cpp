// Anchors in the DFA, in both directions.
#include "support/beginnings.hpp"
#include "support/ends.hpp"

namespace {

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

TEST(DfaAnchors, AreMirroredInTheReversedMachine) {
  EXPECT_EQ(begin_of("^a+$", "aa", 2), 0U);
  EXPECT_EQ(begin_of("^a+", "baa", 3), rx::nowhere);
  EXPECT_EQ(begin_of("a$", "ab", 1), rx::nowhere);
  EXPECT_EQ(begin_of("(?ms)^.+$", "ab\nc\n", 4, 1), 3U);
  EXPECT_EQ(begin_of("(?m)a$", "ab", 1), rx::nowhere);
  EXPECT_EQ(begin_of(R"(\B\w+)", "abc", 3), 1U);
  EXPECT_EQ(begin_of(R"(.\b.+)", "ab c", 4), 1U);
}

TEST(DfaAnchors, LookPastFromWhenReadingBackwards) {
  EXPECT_EQ(begin_of(R"(\ba+)", "aaa", 3, 1), rx::nowhere);
  EXPECT_EQ(begin_of(R"(\ba+)", " aa", 3, 1), 1U);
}

TEST(DfaAnchors, KeepTheirKindsInDifferentColumns) {
  const auto columns_for = [](std::string_view pattern) {
    const rx::Alphabet alphabet(machine_for(pattern));
    std::string digits;
    for (const char c : {'\n', ' ', 'a'}) digits += std::to_string(alphabet.column_of(c));
    return digits;
  };
  EXPECT_EQ(columns_for("x$"), "111");
  EXPECT_EQ(columns_for("(?m)x$"), "211");
  EXPECT_EQ(columns_for(R"(x\b)"), "112");
}

}  // namespace
