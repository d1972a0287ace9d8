// What the rx command prints, and its exit status.
#include <gtest/gtest.h>

#include <cstddef>
#include <random>
#include <string>
#include <vector>

#include "display/caret.hpp"
#include "running.hpp"
#include "stage/stage.hpp"

namespace rx::tool {
namespace {

/// `rx grep` searches many lines at once, and must agree with this plain loop.
void check_grep_against_each_line(const Words& patterns) {
  std::mt19937 random(1);
  Words lines(3000);
  std::string input;
  for (std::string& line : lines) {
    for (auto size = random() % 9; size > 0; --size) {
      line += random() % 40 == 0 ? "ab "[random() % 3] : 'x';
    }
    input += line + "\n";
  }
  for (const std::string& pattern : patterns) {
    const SharedRegex regex = compile_regex(pattern, {});
    std::string anywhere;
    std::string not_whole;
    for (std::size_t index = 0; index < lines.size(); ++index) {
      const std::string row = std::to_string(index + 1) + ":" + lines[index] + "\n";
      if (regex->is_match(lines[index])) anywhere += row;
      if (!regex->full_match(lines[index])) not_whole += row;
    }
    EXPECT_EQ(run_rx({"grep", "-n", pattern}, input).output, anywhere) << pattern;
    EXPECT_EQ(run_rx({"grep", "-nvx", pattern}, input).output, not_whole) << pattern;
  }
}

TEST(Arguments, FlagsGoAnywhereUntilTwoDashes) {
  check(
      {
          {{"-c", "grep", "a"}, "1\n"},
          {{"grep", "a", "--count"}, "1\n"},
          {{"grep", "-vn", "a", "-"}, "2:-c\n"},
          {{"grep", "--", "-c"}, "-c\n"},
          {{"match", "-", "--", "--"}, "0..1 \"-\"\n1..2 \"-\"\n"},
      },
      "a\n-c\n");
}

TEST(Arguments, AMistakeIsNamed) {
  check_errors({
      {{}, "no command"},
      {{"mtach", "a", "a"}, "unknown command 'mtach'"},
      {{"grep", "--clour", "a"}, "unknown flag '--clour'"},
      {{"grep", "-néc", "a"}, "unknown flag '-é' in '-néc'"},
      {{"grep", "--color=pink", "a"}, "takes always, never or auto, not \"pink\""},
      {{"grep", "a", "-m"}, "'--max-count' needs a value"},
      {{"grep", "-A", "x", "a"}, "needs a number of lines, not \"x\""},
      {{"grep", "-B-1", "a"}, "needs a number of lines, not \"-1\""},
      {{"grep", "-EF", "a"}, "give only one"},
      {{"grep", "-f", "no such file"}, "rx: no such file: No such file"},
      {{"grep", "--count=2", "a"}, "'--count' takes no value"},
      {{"match", "-c", "a", "a"}, "'--count' (-c) is a flag for grep, not for match"},
      {{"match", "a"}, "TEXT is missing\nusage: rx match PATTERN TEXT"},
      {{"match", "a", "b", "c"}, "unexpected argument 'c'"},
      {{"draw", "a", "--format"}, "'--format' needs a value"},
      {{"draw", "a", "--format=png"}, "png"},
      {{"grep", "a", "no such file"}, "rx: no such file: No such file"},
  });
}

TEST(Arguments, AValueFollowsASpaceOrAnEqualsSign) {
  const std::string graph = run_rx({"draw", "--format", "dot", "a"}).output;
  EXPECT_NE(graph.find("digraph"), std::string::npos);
  check({{{"draw", "a", "--format=dot"}, graph}});
}

TEST(Arguments, WhatALaterStageBringsIsRefusedByName) {
  struct Arrival {
    int stage;
    Words words;
  };
  const std::vector<Arrival> arrivals = {
      {2, {"match", "-i", "a", "a"}},
      {2, {"match", "--dot-all", "a", "a"}},
      {3, {"ast", "--postfix", "a"}},
      {4, {"replace", "a", "b", "a"}},
      {4, {"match", "--textbook", "a", "a"}},
      {5, {"match", "--multiline", "a", "a"}},
      {5, {"grep", "-wv", "a"}},
      {6, {"match", "--no-fast-paths", "--no-reduce-epsilons", "a", "a"}},
      {6, {"draw", "--reduce-epsilons", "--format=text", "a"}},
  };
  for (const Arrival& row : arrivals) {
    if (row.stage > this_stage.number) {
      check_errors({{row.words, "arrives in v" + std::to_string(row.stage)}});
    } else {
      EXPECT_EQ(run_rx(row.words, "b").status, 0) << testing::PrintToString(row.words);
    }
  }
}

TEST(Arguments, HelpAndVersionSpeakOfThisStage) {
  const std::string title =
      "rx v" + std::to_string(std::min(this_stage.number, 6)) + " (";
  EXPECT_TRUE(run_rx({"--version"}).output.starts_with(title));
  const std::string help = run_rx({"--help"}).output;
  EXPECT_TRUE(help.starts_with(title));
  EXPECT_EQ(help.find("with the encore") != std::string::npos, this_stage.number == 7);
  EXPECT_EQ(help.find("rx replace") != std::string::npos, this_stage.number >= 4);
  check({{{"-h"}, help}, {{"help"}, help}, {{"grep", "--help"}, help}});
}

TEST(Caret, StandsUnderTheRightCharacter) {
  EXPECT_EQ(caret_display("abc", 0), "  abc\n  ^\n");
  EXPECT_EQ(caret_display("abc", 3), "  abc\n     ^\n");
  EXPECT_EQ(caret_display("", 0), "  \n  ^\n");
  EXPECT_EQ(caret_display("é(", 2), "  é(\n   ^\n");
  EXPECT_EQ(caret_display("aé", 2), "  aé\n   ^\n");
  EXPECT_EQ(caret_display("中😀(", 7), "  中😀(\n      ^\n");
  EXPECT_EQ(caret_display("e\u0301(", 3), "  e\u0301(\n   ^\n");
  EXPECT_EQ(caret_display("\t\n(", 2), "  \\t\\n(\n      ^\n");
  EXPECT_EQ(caret_display("\x1B\xE4\xB8(", 3), "  \\x1B\\xE4\\xB8(\n              ^\n");
}

TEST(Caret, ALongPatternIsCutAroundIt) {
  const auto a = [](std::size_t count) { return std::string(count, 'a'); };
  const auto caret = [](std::size_t column) { return std::string(column, ' ') + "^\n"; };
  EXPECT_EQ(caret_display(a(69) + "(", 69), "  " + a(69) + "(\n" + caret(71));
  EXPECT_EQ(caret_display("(" + a(999), 0), "  (" + a(69) + "...\n" + caret(2));
  EXPECT_EQ(caret_display(a(999) + "(", 999), "  ..." + a(69) + "(\n" + caret(74));
  EXPECT_EQ(caret_display(a(999) + "(" + a(999), 999),
            "  ..." + a(35) + "(" + a(34) + "...\n" + caret(40));
}

TEST(Caret, FollowsTheCauseOfASyntaxError) {
  const std::string pattern = "é\\y";
  try {
    compile_regex(pattern, {});
    ADD_FAILURE() << "the pattern was accepted";
  } catch (const BadPattern& error) {
    const std::string message = "rx: " + std::string(error.what()) + "\n  é\\y\n   ^\n";
    check_errors({{{"match", pattern, "a"}, message},
                  {{"grep", pattern}, message},
                  {{"ast", pattern}, message},
                  {{"draw", pattern}, message}});
  }
}

TEST(Commands, Characters) {
  check({
      {{"match", "ab", "abéab"}, "0..2 \"ab\"\n4..6 \"ab\"\n"},
      {{"match", "ab", "ba"}, "", 1},
      {{"match", "", "é"}, "0..0 \"\"\n2..2 \"\"\n"},
      {{"match", R"("\n\\)", "\"\n\\"},
       R"(0..3 "\"\n\\")"
       "\n"},
      {{"match", "--full", "ab", "ab"}, "0..2 \"ab\"\n"},
      {{"match", "--full", "ab", "abab"}, "", 1},
      {{"ast", R"(é\x41\n)"}, "sequence\n  \"é\"\n  \"A\"\n  \"\\n\"\n"},
  });
  check_grep_against_each_line({"a", "xb", "", R"(a\n)", R"(\n)"});
}

TEST(CommandsFromV2, Wildcards) {
  check({
      {{"match", "-i", "é", "É"}, "0..2 \"É\"\n"},
      {{"match", ".", "\n\xFF"}, "1..2 \"\\xFF\"\n"},
      {{"match", "--dot-all", ".", "\n"}, "0..1 \"\\n\"\n"},
      {{"ast", R"([a-z]\.\d.)"}, "sequence\n  set [a-z]\n  \".\"\n  set \\d\n  set .\n"},
  });
  check_grep_against_each_line({"[ab]", R"(a\s)", "[^x]b"});
}

TEST(CommandsFromV3, Branches) {
  check({
      {{"match", "--full", "a|ab", "ab"}, "0..2 \"ab\"\n"},
      {{"ast", "ab||c*?"},
       "branch\n  sequence\n    \"a\"\n    \"b\"\n  empty\n  repeat *? (lazy)\n    "
       "\"c\"\n"},
      {{"ast", "--postfix", "abc|d|e+"}, "ab.c.d|e+|\n"},
      {{"ast", "--postfix", "|.[ab]"}, "ε<any>[ab].|\n"},
      {{"ast", "--postfix", R"(\.\Q.*\Eε)"},
       R"(\.\..\*.\x{3B5}.)"
       "\n"},
  });
  check({{{"grep", "-ox", "a|ab"}, "ab\n"}, {{"grep", "-o", "b*"}, "b\n"}}, "ab\n");
  check_grep_against_each_line({"a[^b]*b", "a[^y]*y|b", "x*ax*", "a*"});
}

TEST(CommandsFromV4, Groups) {
  check({
      {{"match", "(?<first>a)|(b)", "ab"},
       "0..1 \"a\"\n  1 first: 0..1 \"a\"\n  2: took no part\n"
       "1..2 \"b\"\n  1 first: took no part\n  2: 1..2 \"b\"\n"},
      {{"match", "--full", "(a|ab)", "ab"}, "0..2 \"ab\"\n  1: 0..2 \"ab\"\n"},
      {{"match", "--full", "(a)", "ab"}, "", 1},
      {{"match", "--textbook", "0.(0|1)", "01"}, "0..2 \"01\"\n"},
      {{"replace", "(a)(b)", "$2$1", "ab ab"}, "ba ba\n"},
      {{"replace", "z", "y", "ab"}, "ab\n", 1},
      {{"ast", "(?<n>(a)){2}"}, "repeat {2}\n  group 1 n\n    group 2\n      \"a\"\n"},
      {{"ast", "--postfix", "a(b|c)()"}, "abc|.ε.\n"},
      {{"ast", "--postfix", "--textbook", "0.0.(0|1)*"}, "00.01|*.\n"},
      {{"ast", "--postfix", "--textbook", "01"}, "01.\n"},
  });
  const std::string deep = std::string(1000, '(') + "a" + std::string(1000, ')');
  EXPECT_TRUE(run_rx({"ast", deep}).output.ends_with(" [depth 1000] \"a\"\n"));
  check_errors({{{"replace", "(a)", "$2", "a"}, "2"}});
}

TEST(CommandsFromV5, Anchors) {
  check({
      {{"match", "^b", "a\nb"}, "", 1},
      {{"match", "--multiline", "^b", "a\nb"}, "2..3 \"b\"\n"},
      {{"ast", R"(^\b)"}, "sequence\n  anchor ^\n  anchor \\b\n"},
      {{"ast", "--postfix", "^a$"}, "^a.$.\n"},
  });
  check({{{"grep", "-c", "done$"}, "3\n"}}, "done\r\ndone\ndone");
  check_grep_against_each_line({"^a", "a$", "^$", R"(\Aa)", R"(a\z)", R"(\Ga)", R"(\ba)",
                                R"(\B )", "(?-m)^a", "(?i-m:a$)"});
}

TEST(CommandsFromV6, OnlyADrawingIsUnreducedByDefault) {
  const auto options = [](const Words& words) {
    return engine_options(parse_arguments(words));
  };
  EXPECT_TRUE(options({"grep", "a"}).reduce_epsilons);
  EXPECT_TRUE(options({"grep", "a"}).fast_paths);
  EXPECT_FALSE(options({"grep", "a", "--no-reduce-epsilons"}).reduce_epsilons);
  EXPECT_FALSE(options({"grep", "a", "--no-fast-paths"}).fast_paths);
  EXPECT_FALSE(options({"draw", "a"}).reduce_epsilons);
  EXPECT_FALSE(options({"out", "a", "a", "a.html"}).reduce_epsilons);
  EXPECT_TRUE(options({"draw", "a", "--reduce-epsilons"}).reduce_epsilons);
}

}  // namespace
}  // namespace rx::tool
