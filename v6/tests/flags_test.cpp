// Options set from inside the pattern, and the other things that begin with "(?".
#include "support/errors.hpp"
#include "support/matches.hpp"
#include "support/sources.hpp"

TEST(Flags, EachHasALetter) {
  expect_matches({
      {"(?i)é[a-c]", "ÉB", "<ÉB>"},
      {"(?s)a.b", "a\nb", "<a\nb>"},
      {"(?U)a+", "aa", "<a><a>"},
      {"(?U)a+?", "aa", "<aa>"},
      {"(?is)a.", "A\n", "<A\n>"},
  });
}

TEST(Flags, WithNoneTheParenthesesOnlyGroup) {
  expect_matches({{"(?:a|b)*c", "abbac", "<abbac>"}, {"(?:a+|b)c", "abc", "a<bc>"}});
}

TEST(Flags, LastUntilTheirGroupCloses) {
  expect_matches({
      {"a(?i)b", "aB AB", "<aB> AB"},
      {"(?i:a)b", "Ab AB", "<Ab> AB"},
      {"(a(?i)b)c", "aBc aBC", "<aBc> aBC"},
      {"(?i:(a)b)c", "ABc ABC", "<ABc> ABC"},
      {"a(?i)b|c", "C", "<C>"},
      {"(?i)(a)b", "AB", "<AB>"},
      {"(?i)a(?-i)b", "Ab AB", "<Ab> AB"},
      {"a(?i)+", "aaA", "<aa>A"},
  });
  expect_matches({{"a(?-i:b)c", "AbC ABC", "<AbC> ABC"}}, {.ignore_case = true});
}

TEST(Flags, ABadOneIsRefusedWithItsCause) {
  expect_refusals({
      {"(?z)", 2, "expected a flag"},
      {"(?i-)", 4, "expected a flag"},
      {"(?-i-s)", 4, "expected a flag"},
      {"a(?i", 1, "never closed"},
      {"(?i)*", 4, "nothing to repeat"},
  });
}

TEST(Flags, TheGroupsOfOtherEnginesAreNamed) {
  expect_refusals({
      {"a(?=b)", 1, "lookaround"},
      {"(?!b)", 0, "can be done in linear time"},
      {"(?<=a)b", 0, "lookaround"},
      {"(?<!a)b", 0, "side trip lookaround"},
      {"(*pla:a)", 0, "lookaround"},
      {"(?>a)", 0, "atomic groups"},
      {"(?P=n)", 0, "no known method"},
      {"(?P=n)", 0, "side trip backreferences"},
      {R"((a)\1)", 3, "no known method"},
      {"(?#note)", 0, "comments"},
      {"a(?R)?b", 1, "recursion"},
      {"(a)(?1)", 3, "calls to a group"},
      {"(a)(?-1)", 3, "calls to a group"},
      {"(?&n)", 0, "calls to a group"},
      {"(?(1)a|b)", 0, "conditionals"},
      {"(?'n'a)", 0, "write (?<name>"},
      {"(?|(a)|(b))", 0, "branch reset"},
      {"(?^i)", 0, "resetting the flags"},
      {"(?C1)", 0, "callouts"},
      {"a(*SKIP)(*F)|b", 1, "backtracking verbs"},
      {"(*UTF)a", 0, "settings"},
      {"(*NOTEMPTY)a*", 0, "may change what matches"},
      {"(*.txt)", 1, "nothing to repeat"},
  });
}

TEST(Flags, FreeSpacingIsAnExercise) {
  expect_refusals({{"(?x)a b", 2, "free spacing"}, {"(?ix:a)", 3, "free-spacing"}});
}

TEST(Flags, TheFlagsOfOtherEnginesAreNamed) {
  expect_refusals({
      {"(?iu)", 3, "Unicode flag"},
      {"(?u)", 2, R"(in brackets \pL\pN_)"},
      {"(?a)", 2, "ASCII flag"},
      {"(?ai)", 2, "case always Unicode"},
      {"(?L)", 2, "locale flag"},
      {"(?d)", 2, "ends a line"},
      {"(?n)", 2, "automatic capture"},
      {"(?J)", 2, "duplicate names"},
      {"(?g)", 2, "all matches"},
  });
}

TEST(Flags, AreNoOperand) {
  expect_refusals({{"a.(?i)", 6, "operand after"}, {"a.(?i)|b", 6, "operand after"}},
                  {.textbook = true});
}

TEST(Flags, ParenthesesThatCaptureNothingBelongToTheirAlternative) {
  EXPECT_EQ(alternatives_of("(?i:ab)c|d(?:e)|(?:f|g)*"), "<(?i:ab)c><d(?:e)><(?:f|g)*>");
}
