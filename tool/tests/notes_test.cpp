// A valid pattern that cannot mean what was meant gets a note, and no other does.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "running.hpp"

namespace rx::tool {
namespace {

struct Noted {
  std::string pattern;
  std::string part;  // of its note
};

bool is_one_note(const std::string& errors, const std::string& part) {
  return errors.rfind("rx: note: ") == 0 && errors.find(part) != std::string::npos;
}

void check_notes(const std::vector<Noted>& cases) {
  for (const Noted& row : cases) {
    const Result result = run_rx({"ast", "--", row.pattern});
    EXPECT_PRED2(is_one_note, result.errors, row.part) << row.pattern;
    EXPECT_EQ(result.status, 0) << row.pattern;
  }
}

void check_no_notes(const Words& patterns) {
  for (const std::string& pattern : patterns) {
    EXPECT_EQ(run_rx({"ast", "--", pattern}).errors, "") << pattern;
  }
}

TEST(Notes, ChangeNeitherTheAnswerNorTheStatus) {
  const std::string note =
      R"(rx: note: \< and \> match angle brackets here; write \b for the edge of a word)"
      "\n  a \\<cat\\>\n    ^\n";
  const std::string pattern = R"(a \<cat\>)";
  EXPECT_EQ(run_rx({"match", pattern, "a cat"}).errors, note + "rx: no match\n");
  EXPECT_EQ(run_rx({"grep", pattern}, "a cat").errors, note);
  EXPECT_EQ(run_rx({"draw", "--format=text", pattern}).errors, note);
  check({{{"match", pattern, "a cat"}, "", 1},
         {{"match", pattern, "a <cat>"}, "0..7 \"a <cat>\"\n"}});
  EXPECT_EQ(run_rx({"grep", "-s", pattern}, "a cat").errors, "");
  EXPECT_EQ(run_rx({"grep", "-F", pattern}, "a cat").errors, "");
}

TEST(Notes, Characters) {
  check_notes({
      {R"(\<cat\>)", R"(write \b )"},
      {R"(cat\>)", R"(write \b )"},
      {R"(\`cat\')", R"(write \A and \z)"},
      {"a{,2}b", "write {0,2} "},
      {"a{1, 3}", "write {1,3} "},
      {"a{03}", "write {3} "},
      {"a{1-3}", "write {1,3} "},
      {R"(caf\xC3\xA9)", R"(write \x{E9} )"},
      {R"(\xE2\x82\xAC)", R"(write \x{20AC} )"},
      {R"(\x{D83D}\x{DE00})", "UTF-16 pair"},
      {"a  # the letter\nb", "free spacing"},
      {"\n  ab\n", "free spacing"},
  });
  check_no_notes({"", "<cat>", R"(\<b\>x\<\/b\>)", R"(a \< b)", R"(\\<cat)",
                  R"(\Q\<cat\>)", R"(a\{,2})", "{,2}", "a{}", "a{b,c}", "a{,2",
                  R"(\xE9\xE8)", "a # b", "\n  ab"});
}

TEST(Notes, LineEndsAreTakenOffBeforeGrepSearches) {
  const Result windows = run_rx({"grep", R"(a\r)"}, "a\r\nb\r\n");
  EXPECT_EQ(windows.errors,
            "rx: (standard input): note: its line ends are taken off before the search, "
            "so \\r does not match them; write $ alone for the end of a line\n");
  EXPECT_EQ(windows.status, 1);
  EXPECT_EQ(run_rx({"grep", R"(a\r)"}, "a\rb\n").errors, "");
  EXPECT_EQ(run_rx({"grep", "a"}, "a\r\n").errors, "");
  EXPECT_PRED2(is_one_note, run_rx({"grep", R"(a\nb)"}, "a\nb\n").errors, "a newline");
  EXPECT_EQ(run_rx({"match", R"(a\nb)", "a\nb"}).errors, "");
}

TEST(Notes, PlainGrepsOperatorsAreNamedOnlyIfNothingIsFound) {
  EXPECT_PRED2(is_one_note, run_rx({"grep", R"(cat\|dog)"}, "cat").errors, "leave out");
  EXPECT_EQ(run_rx({"grep", R"(cat\|dog)"}, "cat|dog").errors, "");
  EXPECT_EQ(run_rx({"grep", "-E", R"(cat\|dog)"}, "cat").errors, "");
}

TEST(NotesFromV2, Wildcards) {
  check_notes({
      {"[:digit:]", "write [[:digit:]] "},
      {"[^:space:]", "write [^[:space:]] "},
      {"[[:alpha]]", "write [[:alpha:]] "},
      {"[a-z&&[^aeiou]]", "set operations are not supported"},
      {"[a-z-[aeiou]]", "set operations are not supported"},
      {R"([\w--_])", "set operations are not supported"},
      {"[[=o=]]", "equivalence classes are not supported"},
      {"[[.hyphen.]]", "collating elements are not supported"},
      {"[a-z[0-9]]", "brackets do not nest"},
      {"[jpg|png]", "a choice of words"},
      {"a{1..3}", "write {1,3} "},
      {"[A-z]", "write A-Za-z "},
      {"[1-12]", "one digit, not a number"},
      {"[0-255]", "one digit, not a number"},
  });
  check_no_notes({"[[:digit:]]", "[^[:alpha:][:digit:]]", "[:;]", "[:a:]", "[][]", "[[]",
                  R"(\[[a-z]])", R"([a\[b]])", "[&&]", "[a&b]", "[a|b]", "[|]", "[1-46]",
                  "[A-Za-z]", R"([A\-z])"});
}

TEST(NotesFromV3, Branches) {
  EXPECT_PRED2(is_one_note, run_rx({"grep", R"(a\n+|\n)"}, "a").errors, "a newline");
  EXPECT_EQ(run_rx({"grep", R"(a\r?\n?|\n)"}, "a\r\n").errors, "");
  EXPECT_EQ(run_rx({"grep", R"(a+b\|c)"}, "c").errors, "");
}

TEST(NotesFromV4, Groups) {
  std::string twelve;
  for (int count = 0; count < 12; ++count) twelve += "(a)";
  check_notes(
      {{twelve + R"(\12)", "not a backreference"}, {R"(\<(cat|dog)\>)", R"(\b)"}});
  check_no_notes({R"((a)\12)", "a{0,2}b", "(?<cat>a)", "({,2})"});
}

TEST(NotesFromV4, Replacements) {
  const auto replace = [](const std::string& replacement) {
    return run_rx({"replace", R"((\w+) (?<last>\w+))", replacement, "a b"});
  };
  EXPECT_EQ(replace(R"(\2 \1)").output, "\\2 \\1\n");
  EXPECT_EQ(replace(R"(\2 \1)").status, 0);
  const std::vector<Noted> cases = {
      {R"(\2 \1)", "write $2 for this group\n  \\2 \\1\n  ^\n"},
      {R"(\10)", "write ${1} "},
      {R"(\g<last>)", "write ${last} "},
      {R"(\U$1)", "case"},
      {R"($1\n$2)", "give the character itself"},
  };
  for (const Noted& row : cases) {
    EXPECT_PRED2(is_one_note, replace(row.pattern).errors, row.part);
  }
  for (const char* plain : {"$2 $1", R"(\3)", R"(C:\n)", R"(\textbf{$1})", "\\"}) {
    EXPECT_EQ(replace(plain).errors, "") << plain;
  }
}

TEST(NotesFromV5, Anchors) {
  check_notes({
      {R"(\bcafé\b)", "grep -w\n  \\bcafé\\b\n        ^\n"},
      {R"(\b(?:x|élan))", R"(\b knows only ASCII)"},
      {R"(\b\pL+\b)", R"(\b knows only ASCII)"},
      {"US$5", R"(write \$ )"},
      {"2^8", R"(write \^ )"},
      {R"(a$\nb)", "(?m)"},
      {"/^a$/", "without the slashes"},
  });
  check_no_notes({R"(\bcat\b)", R"(\bnaïve\b)", R"((?i)\bsk\b)", R"(\b\S+\b)", R"(\b.)",
                  "^a$|^b$", "(^|,)a($|,)", R"((?m)a$\n^b)", R"(\s*^a$\s*)"});
  const Result windows = run_rx({"grep", R"(\r$)"}, "a\r\n");
  EXPECT_NE(windows.errors.find("line ends are taken off"), std::string::npos);
  EXPECT_EQ(windows.status, 1);
}

}  // namespace
}  // namespace rx::tool
