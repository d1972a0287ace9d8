// Holds a fast path to the runner's answers.
#pragma once

#include <functional>

#include "fast_paths.hpp"
#include "support/random_patterns.hpp"
#include "support/reduced.hpp"

// What `run` finds, with the groups if `search` has room for them.
inline std::string answer_of(const rx::FastPath& run, const rx::Search& search) {
  const std::optional<rx::Span> span = run(search);
  if (!span) return "no match";
  if (search.any_will_do) return "some match";
  std::vector<std::size_t> positions{span->begin, span->end};
  for (std::size_t slot = 2; slot < search.slots.size(); ++slot) {
    positions.push_back(search.slots[slot]);
  }
  return in_pairs(positions);
}

// Puts one search to both, in every form.
inline void expect_agreement(std::string_view pattern, const rx::Machine& machine,
                             const rx::FastPath& fast_path, rx::Search search) {
  const auto runner = [&](const rx::Search& s) { return rx::Runner(machine, s).run(); };
  std::vector<std::size_t> slots(2 * (machine.group_count + 1));
  for (const std::string form : {"is_match", "full_match", "find", "captures"}) {
    SCOPED_TRACE(trace_of(pattern, search.text) + "\n" + form + ", from " +
                 std::to_string(search.from));
    search.any_will_do = form == "is_match";
    search.whole = form == "full_match";
    if (form == "captures") search.slots = slots;
    const std::string expected = answer_of(runner, search);
    ASSERT_EQ(answer_of(fast_path, search), expected);
  }
}

// Short runs that might match, among bad bytes and stretches that a prefilter can skip.
inline std::string long_text(RandomPatterns& random) {
  const std::vector<std::string> odd{"", "", "\xC3", "\xA9", "\xF0\x9F\x98", "\xFF", "я"};
  std::string text;
  for (std::size_t count = random.below(6); count > 0; --count) {
    text.append(random.below(50), '~');
    text += odd[random.below(odd.size())];
    text += random.text(10);
  }
  return text;
}

// `make` gives the fast path for a machine, or none.
inline void expect_agreement_on_random_patterns(
    unsigned seed, const std::function<rx::FastPath(const rx::Machine&)>& make,
    const rx::Options& options = {}) {
  const std::vector<std::string> extras{"",     "",      "a",     "b", "[ab]",
                                        "[^~]", R"(\G)", R"(\B)", "^", "$"};
  RandomPatterns random(seed, false);
  for (int round = 0; round < 300 && !testing::Test::HasFailure(); ++round) {
    std::string pattern;
    for (int half = 0; half < 2; ++half) {
      pattern += extras[random.below(extras.size())];
      pattern += "(?:" + random.pattern() + ")";
    }
    pattern += extras[random.below(extras.size())];
    const rx::Machine machine =
        rx::reduce(rx::compile(rx::parse(pattern)), rx::reducers_for(options));
    const rx::FastPath fast_path = make(machine);
    for (int trial = 0; trial < 6 && fast_path && !testing::Test::HasFailure(); ++trial) {
      const std::string text = trial < 3 ? random.text(8) : long_text(random);
      const std::size_t from = trial % 2 == 0 ? 0 : random.below(text.size() + 1);
      expect_agreement(pattern, machine, fast_path,
                       {.text = text, .from = from, .at_resume = trial != 5});
    }
  }
}
