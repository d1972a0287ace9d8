// The drawings, without a browser. Those that need Graphviz are skipped where it is
// missing.
#include "draw/draw.hpp"

#include <gtest/gtest.h>

#include <fstream>
#include <iterator>

#include "draw/run/narrator.hpp"
#include "system/files.hpp"
#include "system/programs.hpp"

namespace rx::tool {
namespace {

namespace fs = std::filesystem;
using Lines = std::vector<std::string>;

Options as_compiled() {
  Options options;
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
  const drawing::Description machine = drawing::describe(pattern, options);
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

TEST(Draw, TextIsATableOfArrowsThenOfSteps) {
  EXPECT_EQ(drawn(Format::text, "é b", "é b"),
            "state    on  to\n"
            "0 start  é   1\n"
            "1        ␣   2\n"
            "2        b   3\n"
            "3            accept\n"
            "\n"
            "step  offset  sees  moves  active  match\n"
            "0                          0\n"
            "1     0       é     0→1    1\n"
            "2     2       ␣     1→2    2\n"
            "3     3       b     2→3    3\n"
            "4     4       end                  0..4\n");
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
  const Lines patterns = {
      "", "a", "ab", "aab", "é", ".b", "[^a]",
  };
  for (const std::string& pattern : patterns) {
    for (const char* text : {"", "a", "aaab", "b ab", "\xFFé"}) {
      const std::optional<Match> match = Regex(pattern).find(text);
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

TEST(Steps, AFailedAttemptStartsAgainOneCharacterOn) {
  EXPECT_EQ(story("ab", "aab"),
            (Lines{"`a` leads from 0 to 1.", "State 1 wanted `b`, so that attempt ends.",
                   "A new attempt starts at offset 1; `a` leads from 0 to 1.",
                   "`b` leads from 1 to 2.", "State 2 accepts, so the match is `ab`."}));
}

TEST(Steps, TheLastSaysWhenThereIsNoMatch) {
  EXPECT_TRUE(has(story("a", "").back(), "State 0 wanted `a` at the end of the text"));
  EXPECT_TRUE(has(story("a", "b").back(), "so there is no match."));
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
