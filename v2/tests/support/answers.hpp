// Tables of pattern, text, and whether it matches.
#pragma once

#include "support/modes.hpp"

// The strongest thing that is true: the pattern matches nowhere, a part, or the whole
// text.
constexpr std::string_view nowhere = "no match";
constexpr std::string_view part = "a match, but not of the whole text";
constexpr std::string_view whole = "a match of the whole text";

struct Answer {
  std::string_view pattern;
  std::string_view text;
  std::string_view expected;
};

inline void expect_answers(std::initializer_list<Answer> rows, rx::Options options = {}) {
  for (const Answer& row : rows) {
    in_each_mode(row.pattern, row.text, options, [&](const rx::Regex& regex) {
      const std::string_view actual = regex.full_match(row.text) ? whole
                                      : regex.is_match(row.text) ? part
                                                                 : nowhere;
      EXPECT_EQ(std::string(actual), std::string(row.expected));
      EXPECT_EQ(regex.is_match(row.text), row.expected != nowhere);
    });
  }
}
