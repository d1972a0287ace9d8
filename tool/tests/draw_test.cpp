// The drawings, without a browser. Those that need Graphviz are skipped where it is
// missing.
#include "draw/draw.hpp"

#include <gtest/gtest.h>

#include <fstream>
#include <iterator>

#include "draw/run/narrator.hpp"
#include "draw/save.hpp"
#include "system/files.hpp"
#include "system/programs.hpp"

namespace rx::tool {
namespace {

namespace fs = std::filesystem;
using Lines = std::vector<std::string>;

Options as_compiled() {
  Options options;
  options.reduce_epsilons = false;
  return options;
}

std::string drawn(Format format, std::string_view pattern,
                  std::optional<std::string_view> text = std::nullopt,
                  const Options& options = as_compiled()) {
  return draw(pattern, text, options, format);
}

/// What the page says at each step after the first, with backticks for its code font.
Lines story(std::string_view pattern, std::string_view text,
            const Options& options = as_compiled()) {
  const drawing::Description machine = describe(pattern, options);
  const drawing::Diagram diagram = drawing::make_diagram(pattern, machine);
  const drawing::Run run = drawing::record_run(machine, diagram, text);
  Lines sentences;
  for (std::size_t i = 1; i < run.steps.size(); ++i) {
    std::string sentence = drawing::Narrator(diagram, run, run.steps[i]).sentence();
    std::replace(sentence.begin(), sentence.end(), drawing::quote_mark, '`');
    sentences.push_back(sentence);
  }
  return sentences;
}

template <typename Action>
std::string failure_of(const Action& action) {
  try {
    action();
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "no failure";
}

testing::AssertionResult has(const std::string& whole, const std::string& part) {
  if (whole.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no " << part << " in\n" << whole;
}

bool has_graphviz() {
  return run_program({"dot", "-V"}, "").has_value();
}

TEST(DrawUntilV2, TextHasNoColumnForThreadsThatEnd) {
  EXPECT_TRUE(has(drawn(Format::text, "é b", "é b"),
                  "step  offset  sees  moves  active  match\n"
                  "0                          0\n"
                  "1     0       é     0→1    1\n"
                  "2     2       ␣     1→2    2\n"
                  "3     3       b     2→3    3\n"
                  "4     4       end                  0..4\n"));
}

TEST(DrawFromV3, TextIsATableOfArrowsThenOfSteps) {
  EXPECT_EQ(drawn(Format::text, "é b", "é b"),
            "state    on  to\n"
            "0 start  é   1\n"
            "1        ␣   2\n"
            "2        b   3\n"
            "3            accept\n"
            "\n"
            "step  offset  sees  moves  ended  active  match\n"
            "0                                 0\n"
            "1     0       é     0→1           1\n"
            "2     2       ␣     1→2    0      2\n"
            "3     3       b     2→3    0      3\n"
            "4     4       end                         0..4\n");
}

TEST(Draw, DotMarksTheStartTheAcceptingStateAndTheArrowsTaken) {
  const std::string dot = drawn(Format::dot, "ab", "a");
  EXPECT_TRUE(has(dot, "rankdir=LR;"));
  EXPECT_TRUE(has(dot, "  1;\n  2 [shape=doublecircle];\n  start -> 0;\n"));
  EXPECT_TRUE(has(dot, "0 -> 1 [label=\"a\", penwidth=2.5];\n  1 -> 2 [label=\"b\"];"));
}

TEST(Draw, MermaidIsAFlowchart) {
  EXPECT_EQ(drawn(Format::mermaid, "ab", "a"),
            "flowchart LR\n"
            "  classDef bare fill:none,stroke:none\n"
            "  s0((0))\n"
            "  s1((1))\n"
            "  s2(((2)))\n"
            "  start:::bare --> s0\n"
            "  s0 -->|\"a\"| s1\n"
            "  s1 -->|\"b\"| s2\n"
            "  linkStyle 1 stroke-width:3px\n");
}

TEST(Draw, ALabelStaysTextInEachLanguage) {
  const struct {
    std::string pattern, dot, mermaid;
  } rows[] = {
      {"\"", R"("\"")", R"("#34;")"},
      {"&", R"("&amp;")", R"("#38;")"},
      {"<", R"("<")", R"("#60;")"},
      {"-", R"("-")", R"("#45;")"},
      {R"(\\)", R"("\\\\")", R"("#92;#92;")"},
      {R"(\n)", R"("\\n")", R"("#92;n")"},
      {"\n", R"("\\n")", R"("#92;n")"},
      {std::string(1, '\0'), R"("\\x00")", R"("#92;x00")"},
      {"\xEF\xBF\xBF", R"("\\x{FFFF}")", R"("#92;x{FFFF}")"},
      {"\xCC\x81", "\"◌\xCC\x81\"", "\"◌\xCC\x81\""},
      {"ε", "\"'ε'\"", "\"#39;ε#39;\""},
      {R"([\\N&lt;])", R"("[\\\\N&amp;lt;]")", R"("[#92;#92;N#38;lt#59;]")"},
      {"[a-z ]", "\"[a-z␣]\"", "\"[a-z␣]\""},
  };
  for (const auto& row : rows) {
    if (row.pattern[0] == '[' && this_stage.number < 2) continue;
    EXPECT_TRUE(has(drawn(Format::dot, row.pattern), "[label=" + row.dot + "]"));
    EXPECT_TRUE(has(drawn(Format::mermaid, row.pattern), "|" + row.mermaid + "|"));
  }
}

TEST(Draw, AnSvgHasItsOwnColoursAndEscapedLabels) {
  if (!has_graphviz()) GTEST_SKIP() << "Graphviz is not installed";
  const std::string svg = drawn(Format::svg, "<&\"");
  EXPECT_TRUE(has(svg, "prefers-color-scheme: dark"));
  EXPECT_TRUE(has(svg, R"(class="state accepting" data-state="3")"));
  for (const char* label : {">&lt;</text>", ">&amp;</text>", ">&quot;</text>"}) {
    EXPECT_TRUE(has(svg, label));
  }
}

TEST(Draw, APageKeepsPatternAndTextOutOfItsMarkup) {
  if (!has_graphviz()) GTEST_SKIP() << "Graphviz is not installed";
  const std::string page =
      drawn(Format::html, "</script><xx>{{scene}}", "</script><xx>\xFF");
  EXPECT_EQ(page.find("<xx"), std::string::npos);
  EXPECT_EQ(page.find('\xFF'), std::string::npos);
  EXPECT_TRUE(has(page, "&lt;/script&gt;&lt;xx&gt;{{scene}}</title>"));
  EXPECT_TRUE(has(page, R"("\u003C","x","x",">","\\xFF"])"));
}

TEST(Draw, WhatIsTooLargeIsRefusedByName) {
  const auto failure = [](const std::string& pattern, const std::string& text) {
    return failure_of([&] { drawn(Format::text, pattern, text); });
  };
  EXPECT_EQ(failure(std::string(499, 'a'), std::string(2000, 'b')), "no failure");
  EXPECT_TRUE(has(failure(std::string(500, 'a'), ""), "500 states"));
  EXPECT_TRUE(has(failure("a", std::string(2001, 'b')), "2,000 characters"));
  EXPECT_TRUE(
      has(failure(std::string(400, 'a') + "b", std::string(2000, 'a')), "250,000 moves"));
  std::string empty_quotes;
  while (empty_quotes.size() <= 10'000) empty_quotes += R"(\Q\E)";
  EXPECT_TRUE(has(failure(empty_quotes, ""), "10,000 characters"));
}

TEST(Draw, AnUnknownFormatIsNamed) {
  EXPECT_EQ(format_named("mermaid"), Format::mermaid);
  EXPECT_TRUE(has(failure_of([] { format_named("png"); }), "\"png\"; choose text, dot"));
}

TEST(Steps, EndOnTheMatchThatTheEngineFinds) {
  const std::vector<Lines> by_stage = {
      {"", "a", "ab", "aab", "é"},
      {".b", "[^a]"},
      {"a|ab", "a*", "a*?b", "|a", "b+|a?b"},
      {"(a|ab)(b*)", "(|a)*", "(a*)+b"},
      {"^a|b$", R"(\bb)", "a$?b"},
  };
  Lines patterns;
  for (int stage = 1; stage <= std::min(this_stage.number, 5); ++stage) {
    const Lines& added = by_stage[stage - 1];
    patterns.insert(patterns.end(), added.begin(), added.end());
  }
  for (const std::string& pattern : patterns) {
    for (const char* text : {"", "a", "aaab", "b ab", "\xFFé"}) {
      const std::optional<Match> match = compile_regex(pattern, {})->find(text, 0);
      const std::string last_cell =
          match ? std::to_string(match->begin) + ".." + std::to_string(match->end)
                : "none";
      for (const Options& options : {as_compiled(), Options{}}) {
        const std::string table = drawn(Format::text, pattern, text, options);
        EXPECT_TRUE(table.ends_with(" " + last_cell + "\n"))
            << pattern << " on " << text << '\n'
            << table;
      }
    }
  }
}

TEST(StepsUntilV2, AFailedAttemptStartsAgainOneCharacterOn) {
  EXPECT_EQ(story("ab", "aab"),
            (Lines{"`a` leads from 0 to 1.", "State 1 wanted `b`, so that attempt ends.",
                   "A new attempt starts at offset 1; `a` leads from 0 to 1.",
                   "`b` leads from 1 to 2.", "State 2 accepts, so the match is `ab`."}));
}

TEST(Steps, TheLastSaysWhenThereIsNoMatch) {
  EXPECT_TRUE(has(story("a", "").back(), "State 0 wanted `a` at the end of the text"));
  EXPECT_TRUE(has(story("a", "b").back(), "so there is no match."));
}

TEST(DrawFromV3, StatesAreNumberedAsThePatternReadsWhateverItPrefers) {
  EXPECT_EQ(drawn(Format::text, "a*?b|c"),
            "state    order  on  to\n"
            "0 start  1st    ε   1\n"
            "         2nd    ε   4\n"
            "1        1st    ε   3\n"
            "         2nd    ε   2\n"
            "2               a   1\n"
            "3               b   5\n"
            "4               c   5\n"
            "5                   accept\n");
  EXPECT_TRUE(has(drawn(Format::dot, "a|b"), "[label=\"2nd ε\", style=dashed]"));
  EXPECT_TRUE(has(drawn(Format::mermaid, "a|b"), "s0 -.->|\"2nd ε\"| s2"));
}

TEST(StepsFromV3, ThreadsForkAndEnd) {
  EXPECT_EQ(
      story("dog|dot", "dot"),
      (Lines{"Epsilons lead from 0 to 1 and 4; `d` leads from 1 to 2 and from 4 to 5.",
             "`o` leads from 2 to 3 and from 5 to 6; a new thread starts here and gets "
             "nowhere.",
             "`t` leads from 6 to 7; state 3 wanted `g`, so that thread ends; a new "
             "thread starts here and gets nowhere.",
             "State 7 accepts, so the match is `dot`."}));
}

TEST(StepsFromV3, StatesThatWantedTheSameAreNamedTogether) {
  EXPECT_TRUE(
      has(story("ab|ac|d", "x")[0],
          "states 1 and 3 wanted `a` and state 5 wanted `d`, so those threads end"));
}

TEST(StepsFromV3, PreferenceDecidesWhatAMatchDrops) {
  EXPECT_TRUE(has(story("a|ab", "ab")[1], "drops all that is less preferred"));
  EXPECT_TRUE(
      has(story("ab|a", "ab")[1], "accepts `a`, but a preferred thread is still"));
  EXPECT_TRUE(has(story("a*b", "aab")[1], "a new thread starts here and gets nowhere"));
  EXPECT_TRUE(has(story("a*a*b", "aab")[1], "reached again"));
}

TEST(DrawFromV4, GroupMarksCarryTheGroupsNumberOrName) {
  EXPECT_EQ(drawn(Format::text, "(a)(?<n>b)"),
            "state    on  to      notes\n"
            "0 start  ε   1       open 1\n"
            "1        a   2\n"
            "2        ε   3       close 1\n"
            "3        ε   4       open n\n"
            "4        b   5\n"
            "5        ε   6       close n\n"
            "6            accept\n");
}

TEST(DrawFromV4, ATangleIsRefusedBeforeGraphvizStarts) {
  EXPECT_TRUE(has(failure_of([] { drawn(Format::svg, "a{0,200}"); }), "12,000"));
  EXPECT_TRUE(has(drawn(Format::text, "a{0,200}"), "\n400 "));
}

TEST(StepsFromV5, AnAnchorIsNamedWhereItHoldsAndWhereItFails) {
  EXPECT_TRUE(has(drawn(Format::dot, R"(^\Aa)"), R"([label="if \\A\nε")"));
  const Lines steps = story("^a$", "ab");
  EXPECT_TRUE(has(steps[0], "This is the start of the text (`^`)"));
  EXPECT_TRUE(has(steps[1], "State 2 wanted the end of the text (`$`)"));
  EXPECT_TRUE(has(story("(?m)a$", "a\n")[1], "the end of a line (`$`)"));
}

TEST(DrawFromV6, AReducedMachineShowsWhatAcceptingRanksTestsAndMarks) {
  EXPECT_EQ(drawn(Format::text, "^(a+)$", std::nullopt, Options{}),
            "state    order  on  to      notes\n"
            "0 start         a   1       if ^, open 1\n"
            "1        1st    a   1\n"
            "         2nd        accept  if $, close 1\n");
  EXPECT_TRUE(has(drawn(Format::dot, "a+", std::nullopt, Options{}), "2nd accept"));
  EXPECT_FALSE(has(drawn(Format::dot, "a|b", std::nullopt, Options{}), "accept"));
  EXPECT_TRUE(has(failure_of([] { drawn(Format::text, "(?:a?){50}", "", Options{}); }),
                  "1,000 transitions"));
}

TEST(DrawFromV6, LoopsOnOneStateShareALineInMermaid) {
  EXPECT_TRUE(has(drawn(Format::mermaid, "(?:a|b)*c", std::nullopt, Options{}),
                  "s0 -->|\"1st a<br>2nd b\"| s0"));
}

TEST(StepsFromV6, AReducedMachineTurnsASecondArrivalAwayAtOnce) {
  EXPECT_TRUE(
      has(story("a+b", "aab", Options{})[1], "a preferred thread got there first"));
  EXPECT_TRUE(has(drawn(Format::text, "a+b", "aab", Options{}), "1→1 0→1  1      1\n"));
}

class SavePage : public testing::Test {
 protected:
  void TearDown() override {
    fs::remove_all(folder);
    fs::remove(unique);
  }

  static std::string contents(const fs::path& file) {
    std::ifstream stream(file, std::ios::binary);
    return {std::istreambuf_iterator<char>(stream), {}};
  }

  const fs::path unique = to_path(write_temporary_file("", ""));
  const fs::path folder = fs::path(unique) += ".d";
};

TEST_F(SavePage, MakesFoldersAndAddsTheExtension) {
  EXPECT_EQ(save_page("one", folder / "a b" / "page"), folder / "a b" / "page.html");
  EXPECT_EQ(save_page("two", folder / "a b" / "page.html"), folder / "a b" / "page.html");
  EXPECT_EQ(contents(folder / "a b" / "page.html"), "two");
  EXPECT_EQ(std::distance(fs::directory_iterator(folder / "a b"), {}), 1);
}

TEST_F(SavePage, RefusesWhatIsNotAPageAndChangesNothing) {
  const auto failure = [](const fs::path& file) {
    return failure_of([&] { save_page("new", file); });
  };
  EXPECT_TRUE(has(failure(folder / "page.svg"), "must end in .html, not .svg"));
  EXPECT_TRUE(has(failure(folder / ""), "names a folder"));
  EXPECT_TRUE(has(failure(""), "empty"));
  EXPECT_FALSE(fs::exists(folder));

  const fs::path old = save_page("old", folder / "folder.html" / "page");
  EXPECT_TRUE(has(failure(old.parent_path()), "it is a folder"));
  EXPECT_TRUE(has(failure(old / "below"), "cannot write"));
  fs::permissions(old, fs::perms::owner_read);
  EXPECT_TRUE(has(failure(old), "read-only"));
  fs::permissions(old, fs::perms::owner_all);
  EXPECT_EQ(contents(old), "old");
}

}  // namespace
}  // namespace rx::tool
