// Every small pattern on every small text: all the modes give the same answers.
#include <cstdlib>

#include "support/modes.hpp"

namespace {

using Strings = std::vector<std::string>;

// RX_DEEPER=1 allows one more operator and one more character, and so on.
std::size_t deeper() {
  const char* value = std::getenv("RX_DEEPER");
  return value ? std::strtoul(value, nullptr, 10) : 0;
}

// All that two operators or fewer make of `atoms`: joining, `|`, a group, or a
// quantifier.
Strings patterns_of(const Strings& atoms, const Strings& quantifiers) {
  std::vector<Strings> by_size{atoms};
  Strings all = atoms;
  for (std::size_t size = 1; size <= 2 + deeper(); ++size) {
    Strings made;
    for (const std::string& inner : by_size.back()) {
      made.push_back("(" + inner + ")");
      const std::string wrapped = "(?:" + inner + ")";
      for (const std::string& quantifier : quantifiers)
        made.push_back(wrapped + quantifier);
    }
    for (std::size_t left_size = 0; left_size < size; ++left_size) {
      for (const std::string& left : by_size[left_size]) {
        for (const std::string& right : by_size[size - 1 - left_size]) {
          made.push_back(left + right);
          made.push_back(std::string("(?:").append(left).append("|").append(right) + ")");
        }
      }
    }
    all.insert(all.end(), made.begin(), made.end());
    by_size.push_back(made);
  }
  return all;
}

Strings texts_of(const Strings& characters, std::size_t longest) {
  Strings all{""};
  std::size_t next = 0;
  for (std::size_t length = 0; length < longest + deeper(); ++length) {
    for (const std::size_t end = all.size(); next < end; ++next) {
      for (const std::string& character : characters)
        all.push_back(all[next] + character);
    }
  }
  return all;
}

std::vector<std::size_t> answers_of(const rx::Regex& regex, std::string_view text) {
  std::vector<std::size_t> answers{regex.is_match(text), regex.full_match(text)};
  const auto add = [&](const std::optional<rx::Match>& match) {
    answers.push_back(match ? match->begin : std::string_view::npos);
    answers.push_back(match ? match->end : std::string_view::npos);
  };
  add(regex.find(text, std::min<std::size_t>(1, text.size())));
  for (const rx::Captures& groups : regex.captures_all(text)) {
    for (std::size_t index = 0; index < groups.size(); ++index) add(groups[index]);
  }
  return answers;
}

void expect_modes_to_agree(const Strings& patterns, const Strings& texts) {
  for (const std::string& pattern : patterns) {
    std::vector<std::vector<std::size_t>> first;  // by text: the first mode's answers
    in_each_mode(pattern, "", {}, [&](const rx::Regex& regex) {
      for (std::size_t index = 0; index < texts.size(); ++index) {
        const std::vector<std::size_t> answers = answers_of(regex, texts[index]);
        if (first.size() == index) first.push_back(answers);
        ASSERT_EQ(first[index], answers) << "on " << testing::PrintToString(texts[index]);
      }
    });
    if (testing::Test::HasFailure()) return;
  }
}

TEST(Exhaustive, MakesAllThePatternsAndTexts) {
  if (deeper() > 0) GTEST_SKIP();
  EXPECT_EQ(patterns_of({"a"}, {"*"}).size(), 1U + 4 + 24);
  EXPECT_EQ(texts_of({"a", "b"}, 2), (Strings{"", "a", "b", "aa", "ab", "ba", "bb"}));
}

TEST(Exhaustive, Repeats) {
  expect_modes_to_agree(patterns_of({"a", "b"}, {"*", "+?", "??", "{1,2}"}),
                        texts_of({"a", "b"}, 3));
}

TEST(Exhaustive, AnchorsOfTheText) {
  expect_modes_to_agree(patterns_of({"(a)", "^", "$"}, {}), texts_of({"a", "b"}, 3));
}

TEST(Exhaustive, AnchorsOfWords) {
  expect_modes_to_agree(patterns_of({"(.)", R"(\b)", R"(\G)"}, {}),
                        texts_of({"a", " "}, 3));
}

TEST(Exhaustive, AnchorsOfLines) {
  expect_modes_to_agree(patterns_of({".*", "(?m:^)", "(?m:$)"}, {}),
                        texts_of({"a", "\n"}, 3));
}

TEST(Exhaustive, CharactersOfSeveralBytesAndBadOnes) {
  expect_modes_to_agree(patterns_of({"é", "[^a]"}, {"*"}),
                        texts_of({"a", "\xC3", "\xA9"}, 3));
}

}  // namespace
