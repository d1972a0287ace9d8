// rx draw --dfa, in the formats that need no Graphviz.
#include "running.hpp"
#include "support/random_patterns.hpp"

namespace rx::tool {
namespace {

Words dfa_as(const std::string& format, const Words& rest) {
  Words words{"draw", "--dfa", "--format", format, "--"};
  words.insert(words.end(), rest.begin(), rest.end());
  return words;
}

bool prints(const Words& words, std::string_view part) {
  return run_rx(words).output.find(part) != std::string::npos;
}

TEST(WholeDfaFromV7, HasAStateForEachListOfThreads) {
  check({{dfa_as("text", {"ab"}),
          "state               on     to\n"
          "0 start = {} + new  [^a]   0\n"
          "                    a      1\n"
          "1 = {1} + new       [^ab]  0\n"
          "                    a      1\n"
          "                    b      2\n"
          "2 = {2} + new              accept\n"}});
}

TEST(WholeDfaFromV7, LabelsAnArrowWithThePatternsOwnText) {
  EXPECT_TRUE(prints(dfa_as("dot", {R"(\pL+)"}), R"(0 -> 1 [label="\\pL"])"));
}

TEST(WholeDfaFromV7, SaysWhenAcceptingDependsOnWhatComesNext) {
  EXPECT_TRUE(prints(dfa_as("text", {"a$"}), "accept  at the end\n"));
  EXPECT_TRUE(prints(dfa_as("text", {R"(a\b)"}), R"(at the end, or before \W)"));
}

TEST(WholeDfaFromV7, ShowsTheDeadStateOnlyWhereThereIsNoOtherWayOut) {
  EXPECT_FALSE(prints(dfa_as("text", {"^ab"}), "{}"));
  EXPECT_TRUE(prints(dfa_as("text", {"^a^b"}), "2 = {} "));
}

TEST(WholeDfaFromV7, GraphsNameTheSubsets) {
  EXPECT_TRUE(prints(dfa_as("dot", {"a"}), R"(label="1\n{1} + new", peripheries=2])"));
  EXPECT_TRUE(prints(dfa_as("mermaid", {"a"}), R"(s1((("1<br>{1} #43; new"))))"));
}

TEST(WholeDfaFromV7, RefusesWhatIsTooLargeAndSaysWhy) {
  check_errors({
      {dfa_as("text", {"[ab]*a[ab]{20}c"}), "DFA is too large to draw: the limit is 500"},
      {dfa_as("svg", {"[ab]*a[ab]{20}c"}), "23 states can be active in many"},
      {dfa_as("text", {"(?:abc|def|ghi|jkl|mno|pqr|stu){9}"}), "1,000 transitions"},
      {dfa_as("text", {"a{600}"}), "machine is too large"},
  });
}

TEST(WholeDfaFromV7, ItsRunEndsWithTheRealMatch) {
  RandomPatterns random(16, false);
  int drawn = 0;
  for (int round = 0; round < 60; ++round) {
    const std::string pattern = random.pattern();
    const std::string text = random.text(8);
    SCOPED_TRACE(testing::PrintToString(Words{pattern, text}));
    const Result result = run_rx(dfa_as("text", {pattern, text}));
    if (result.errors.find("too large") != std::string::npos) continue;
    const std::optional<Match> match = compile_regex(pattern, {})->find(text, 0);
    const std::string last =
        match ? std::to_string(match->begin) + ".." + std::to_string(match->end) : "none";
    EXPECT_TRUE(result.output.ends_with(' ' + last + '\n')) << result.output;
    ++drawn;
  }
  EXPECT_GT(drawn, 50);
}

}  // namespace
}  // namespace rx::tool
