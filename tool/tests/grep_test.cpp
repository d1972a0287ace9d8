// rx grep's flags, on standard input.
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "grep/globs.hpp"
#include "running.hpp"

namespace rx::tool {
namespace {

TEST(Grep, FlagsAreThoseOfGnuGrep) {
  check(
      {
          {{"grep", "ab"}, "ab\nabcab\n"},
          {{"grep", "z"}, "", 1},
          {{"grep", ""}, "ab\n\nabcab\nc\n"},
          {{"grep", "-c", "z"}, "0\n", 1},
          {{"grep", "-n", "c"}, "3:abcab\n4:c\n"},
          {{"grep", "-v", "ab"}, "\nc\n"},
          {{"grep", "-x", "ab"}, "ab\n"},
          {{"grep", "-nx", ""}, "2:\n"},
          {{"grep", "-no", "ab"}, "1:ab\n3:ab\n3:ab\n"},
          {{"grep", "-co", "ab"}, "2\n"},
          {{"grep", "-ox", "ab"}, "ab\n"},
          {{"grep", "-ov", "ab"}, ""},
          {{"grep", "-o", ""}, ""},
          {{"grep", "-c", "c", "-", "-"}, "(standard input):2\n(standard input):0\n"},
          {{"grep", "-nx", "c", "no such file", "-"}, "(standard input):4:c\n", 2},
      },
      "ab\n\nabcab\r\nc");
}

TEST(Grep, TakesSeveralPatterns) {
  check(
      {
          {{"grep", "-e", "ab", "-ec"}, "ab\n-c\nabc\n"},
          {{"grep", "--regexp=-c", "-"}, "-c\n"},
          {{"grep", "-e", "z\n-c"}, "-c\n"},
          {{"grep", "-o", "-e", "ab", "-e", "abc"}, "ab\nabc\n"},
          {{"grep", "-x", "-e", "ab", "-e", "abc"}, "ab\nabc\n"},
          {{"grep", "-e", R"(\Qa.)", "-e", "-"}, "-c\na.(\n"},
          {{"grep", "-F", "a.("}, "a.(\n"},
          {{"grep", "-Fx", "-e", R"(\E)", "-e", "."}, "", 1},
          {{"grep", "-E", "abc"}, "abc\n"},
      },
      "ab\n-c\nabc\na.(\n");
  check_errors({{{"grep", "-e", "a", "-e", "b\\"}, "\n  b\\\n   ^\n"}});
}

TEST(Grep, ReportsOnAFileAsAWhole) {
  check(
      {
          {{"grep", "-l", "a"}, "(standard input)\n"},
          {{"grep", "-l", "z"}, "", 1},
          {{"grep", "-L", "a"}, ""},
          {{"grep", "-L", "z"}, "(standard input)\n", 1},
          {{"grep", "-q", "a"}, ""},
          {{"grep", "-q", "z"}, "", 1},
          {{"grep", "-q", "a", "no such file", "-"}, ""},
          {{"grep", "-m1", "a"}, "a1\n"},
          {{"grep", "-cm", "0", "a"}, "", 1},
          {{"grep", "-Hc", "a"}, "(standard input):2\n"},
          {{"grep", "-h", "1", "-", "-"}, "a1\n"},
      },
      "a1\na2\n");
  const Result silent = run_rx({"grep", "-s", "a", "no such file"});
  EXPECT_EQ(silent.errors, "");
  EXPECT_EQ(silent.status, 2);
}

TEST(Grep, ShowsTheLinesAround) {
  check(
      {
          {{"grep", "-nA1", "x"}, "2:x\n3-b\n--\n6:x\n7:x\n8-e\n"},
          {{"grep", "-nB1", "x"}, "1-a\n2:x\n--\n5-d\n6:x\n7:x\n"},
          {{"grep", "-2", "x"}, "a\nx\nb\nc\nd\nx\nx\ne\n"},
          {{"grep", "-C0", "x"}, "x\n--\nx\nx\n"},
          {{"grep", "-A0", "-C1", "b"}, "x\nb\n"},
          {{"grep", "-nm2", "-A2", "x"}, "2:x\n3-b\n4-c\n--\n6:x\n7-x\n8-e\n"},
      },
      "a\nx\nb\nc\nd\nx\nx\ne\n");
}

TEST(Grep, ColoursMatchesAndNumbers) {
  const auto in = [](const std::string& colour, const std::string& text) {
    return "\x1B[" + colour + "m\x1B[K" + text + "\x1B[m\x1B[K";
  };
  const std::string coloured =
      in("32", "1") + in("36", ":") + "a" + in("01;31", "b") + "c\n";
  EXPECT_EQ(run_rx({"grep", "-n", "b"}, "abc", true).output, coloured);
  EXPECT_EQ(run_rx({"grep", "--color=never", "b"}, "abc", true).output, "abc\n");
  check({{{"grep", "-n", "--color=always", "b"}, coloured},
         {{"grep", "--colour", "b"}, "abc\n"}},
        "abc");
}

TEST(Grep, AProgressBarIsOneLine) {
  check({{{"grep", "-n", "next"}, "2:next\n"}, {{"grep", R"(a\rb)"}, "a\rb\n"}},
        "a\rb\nnext\n");
  check({{{"grep", "-n", "next"}, "3:next\n"}}, "a\rb\rnext\r");
}

TEST(Grep, AFileGetsEachNoteOnce) {
  const std::string filler(200'000, '\n');
  const Result legacy = run_rx({"grep", "é"}, filler + "\xE9" + filler + "\xE9");
  EXPECT_EQ(legacy.output, "é\né\n");
  EXPECT_EQ(legacy.errors,
            "rx: (standard input): note: bytes that are not UTF-8 are read as "
            "Windows-1252, first on line 200001\n");
  EXPECT_NE(run_rx({"grep", "é"}, "e\u0301").errors.find("accents"), std::string::npos);
  EXPECT_EQ(run_rx({"grep", "e"}, "e\u0301").errors, "");
  EXPECT_NE(run_rx({"grep", "a"}, {"a\0b\0c\0", 6}).errors.find("UTF-16"),
            std::string::npos);
}

// Past the first block, a file is searched where it was read, line ends and all.
TEST(Grep, LineEndsAreTakenOffInEveryBlock) {
  std::string text;
  for (int count = 0; count < 30'000; ++count) text += "some hay\r\n";
  check({{{"grep", "-n", "needle"}, "30001:a needle\n30002:needle\n"},
         {{"grep", "-x", "needle"}, "needle\n"},
         {{"grep", "-v", "hay"}, "a needle\nneedle\nend\n"},
         {{"grep", "-B1", "a n"}, "some hay\na needle\n"},
         {{"grep", "-c", R"(y\r)"}, "0\n", 1}},
        text + "a needle\r\nneedle\r\r\nend");
}

TEST(Grep, PassesOverBinaryInputIfAsked) {
  check({{{"grep", "-I", "a"}, "", 1},
         {{"grep", "-Ic", "a"}, "0\n", 1},
         {{"grep", "-IL", "a"}, "(standard input)\n", 1},
         {{"grep", "-c", "a"}, "1\n"}},
        {"a\n\0", 3});
  check({{{"grep", "-I", "a"}, "a\n"}}, {"\xFF\xFE"
                                         "a\0",
                                         4});
}

TEST(Grep, GlobsAreThoseOfAShell) {
  struct Row {
    std::string glob;
    std::string name;
    bool fits;
  };
  for (const Row& row : std::vector<Row>{
           {"*.c", "a.b.c", true},
           {"*.c", "a.cc", false},
           {"*", ".hidden", true},
           {"a*b*c", "abbcbc", true},
           {"?", "é", true},
           {"??", "é", false},
           {"[а-я].txt", "ж.txt", true},
           {"[!a-c]", "b", false},
           {"[^a-c]", "d", true},
           {"[]a]", "]", true},
           {"[a-]", "-", true},
           {"[[:digit:]x]", "7", true},
           {"[a", "[a", true},
           {R"(\*)", "*", true},
           {R"(\*)", "a", false},
           {"", "a", false},
           {"caf?", "caf\xE9", true},
           {"*a*a*a*a*a*a*b", std::string(200, 'a'), false},
       }) {
    EXPECT_EQ(fits_glob(row.glob, row.name), row.fits) << row.glob << " " << row.name;
  }
}

TEST(GrepFromV4, EachPatternKeepsItsFlagsAndNames) {
  check({{{"grep", "-e", "(?i)a", "-e", "b"}, "A\n"},
         {{"grep", "-e", "(?<n>B)", "-e", "(?<n>c)"}, "B\nc\n"}},
        "A\nB\nc\n");
}

TEST(GrepFromV5, FindsWholeWordsOfAnyScript) {
  check(
      {
          {{"grep", "-w", "café"}, "un café\n"},
          {{"grep", "-w", "caf"}, "", 1},
          {{"grep", "-ow", "a|ab"}, "ab\na\na\n"},
          {{"grep", "-ow", "--", "-v"}, "-v\n"},
          {{"grep", "-Fwo", "-e", "a", "-e", "un"}, "un\na\na\n"},
      },
      "un café\ncafés\nab a_ a a\nx-v -v\n");
}

TEST(GrepFromV5, LooksPastMatchesThatAreNotWords) {
  check({{{"grep", "-ow", "a|a-b|a-bж"}, "a\na\na\n"},
         {{"grep", "-ow", "-e", "b|bж", "-e", "z"}, "bж\n"},
         {{"grep", "-ow", "x+"}, "xxx\n"}},
        "жa aж éa中 a… a\na-bж\nxxé жx 中x x٣ «xxx»\n");
}

}  // namespace
}  // namespace rx::tool
