// rx grep with lists of patterns, which are indexed when they are long.
#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "grep/keys.hpp"
#include "grep/pattern_index.hpp"
#include "running.hpp"

namespace rx::tool {
namespace {

// Each case must hold as it is, and in a long list of patterns that match nothing.
void check_short_and_long(std::vector<Case> cases, std::string_view input) {
  check(cases, input);
  std::string padding = "padding";
  for (std::size_t count = 0; count < PatternIndex::long_list; ++count) {
    padding += "\npadding" + std::to_string(count);
  }
  for (Case& row : cases) row.words.insert(row.words.end(), {"-e", padding});
  check(cases, input);
}

TEST(GrepLists, PlainStringsOfAnyLengthAndScript) {
  check_short_and_long(
      {
          {{"grep", "-e", "ab\nда"}, "ab\nxabcd\nну да ab\n"},
          {{"grep", "-o", "-e", "ab\nabc\nbcd\nd"}, "ab\nabc\nd\nab\n"},
          {{"grep", "-o", "-e", "ab\nab\nда"}, "ab\nab\nда\nab\n"},
          {{"grep", "-x", "-e", "ab\nxab"}, "ab\n"},
          {{"grep", "-vn", "-e", "b\n中"}, "3:AB ДА\n5:\n"},
          {{"grep", "-c", "-e", "zz\n"}, "6\n"},
          {{"grep", "-nx", "-e", "zz\n"}, "5:\n"},
          {{"grep", "-o", "-e", R"(\.\*)", "-e", R"(\x41B)"}, "AB\n.*\n"},
          {{"grep", "-oF", "-e", ".*\n文"}, "文\n.*\n"},
          // These have the sketches of strings that are there.
          {{"grep", "-F", "-e", "Ab\nҴа\n\x0E*"}, "", 1},
      },
      "ab\nxabcd\nAB ДА\nну да ab\n\n中文.*\n");
}

TEST(GrepListsFromV2, IgnoreCaseAsTheEngineDoes) {
  check_short_and_long(
      {
          {{"grep", "-oi", "-e", "kiss\nда"}, "\u212Aiſs\nДА\nKISS\n"},
          {{"grep", "-oi", "-e", "k.ss\nд."}, "\u212Aiſs\nДА\nKISS\n"},
          {{"grep", "-oi", "-e", "\u212AI\nσ"}, "\u212Ai\nKI\nς\n"},
          {{"grep", "-o", "-e", "[Kk]ISS\n[дД]А"}, "ДА\nKISS\n"},
      },
      "\u212Aiſs ДА KISS ς\n");
}

TEST(GrepListsFromV3, TheLongestOfWhatEachPatternPrefersWins) {
  check_short_and_long(
      {
          {{"grep", "-o", "-e", "cats?\ncatsups?"}, "cat\ncatsup\ncats\n"},
          {{"grep", "-o", "-e", "cat|cats\ndogs??"}, "cat\ncat\ndog\ncat\n"},
          {{"grep", "-o", "-e", "[0-9]+\nx*\ndogs 4"}, "dogs 4\n2\n"},
          {{"grep", "-o", "-e", "[a-z]+up\nup d"}, "catsup\n"},
          {{"grep", "-c", "-e", "[0-9]\ncat c+"}, "2\n"},
          {{"grep", "-x", "-e", "cats?\ndogs?"}, "cats\n"},
      },
      "cat catsup\ndogs 42\ncats\n");
}

TEST(GrepListsFromV4, APatternPastALimitIsRefusedWhateverTheText) {
  check_short_and_long({{{"grep", "-e", "a\nabsent(x{1000}){1000}"}, "", 2}}, "a\n");
}

TEST(GrepListsFromV5, WordsAndAnchors) {
  check_short_and_long(
      {
          {{"grep", "-ow", "-e", "a\\.com\nкот"}, "a.com\nкот\n"},
          {{"grep", "-ow", "-e", "a\\.com?\nкоты?"}, "a.com\nкоты\nкот\n"},
          {{"grep", "-cw", "-e", "a\\.co\nко"}, "0\n", 1},
          {{"grep", "-o", "-e", "^коты?\n(?i)COMS$"}, "coms\nкот\n"},
      },
      "ba.com a.com a.coms\nкотик коты «кот»\n");
}

TEST(GrepListsFromV4, KeysAreWhatEveryMatchHolds) {
  Cases cases;
  KeyChooser chooser(cases);
  const std::vector<std::pair<std::string, Words>> rows = {
      {"words?", {"word"}},
      {"[Ww]ord", {"word"}},
      {R"(\w+ing[0-9]x)", {"ing"}},
      {"(cat|dog)+s", {"cat", "dog"}},
      {"(?:long)?ab", {"ab"}},
      {"cat|.", {"cat", ""}},
      {"[ab][cd]", {""}},
      {"common.second", {"common"}},
      {"common.second", {"second"}},
  };
  for (const auto& [pattern, keys] : rows) {
    EXPECT_EQ(chooser.choose(read_syntax(pattern, {})).any_of, keys) << pattern;
  }
}

}  // namespace
}  // namespace rx::tool
