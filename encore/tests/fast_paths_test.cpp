// The fast paths against the plain runner, on seeded patterns and long texts.
#include <thread>

#include "match/runner.hpp"
#include "searcher.hpp"
#include "support/matches.hpp"
#include "support/random_patterns.hpp"
#include "support/reduced.hpp"

namespace {

// Puts one search to both, in every form, and fails if an answer differs.
void expect_agreement(const rx::Machine& machine, rx::Searcher& searcher,
                      rx::Search search) {
  const auto answer = [&](auto&& run) {
    std::vector<std::size_t> slots(2 * (machine.group_count + 1), rx::unmarked);
    search.slots = slots;
    const std::optional<rx::Span> span = run();
    if (!span) return std::vector<std::size_t>();
    slots[0] = span->begin;
    slots[1] = span->end;
    return slots;
  };
  for (const bool whole : {false, true}) {
    search.whole = whole;
    search.any_will_do = false;
    const std::vector<std::size_t> expected =
        answer([&] { return rx::Runner(machine, search).run(); });
    ASSERT_EQ(answer([&] { return searcher.run(search); }), expected)
        << "from " << search.from << (whole ? ", whole" : "")
        << ", text: " << testing::PrintToString(std::string(search.text));
    search.slots = {};
    search.any_will_do = true;
    ASSERT_EQ(searcher.run(search).has_value(), !expected.empty());
  }
}

// Short runs that might match, among bad bytes and stretches that the scan can skip.
std::string long_text(RandomPatterns& random) {
  const std::vector<std::string> odd{"", "", "\xC3", "\xA9", "\xF0\x9F\x98", "\xFF", "я"};
  std::string text;
  for (std::size_t count = random.below(8); count > 0; --count) {
    text.append(random.below(70), '~');
    text += odd[random.below(odd.size())];
    text += random.text(10);
  }
  return text;
}

void expect_agreement_on_random_patterns(unsigned seed, const rx::Tuning& tuning,
                                         const rx::Options& options = {}) {
  const std::vector<std::string> extras{"",     "",      "a",     "b", "[ab]",
                                        "[^~]", R"(\G)", R"(\B)", "$"};
  RandomPatterns random(seed, false);
  for (int round = 0; round < 500 && !testing::Test::HasFailure(); ++round) {
    std::string pattern;
    for (int half = 0; half < 2; ++half) {
      pattern += extras[random.below(extras.size())];
      pattern += "(?:" + random.pattern() + ")";
    }
    pattern += extras[random.below(extras.size())];
    SCOPED_TRACE("pattern: " + pattern);
    const rx::Machine machine =
        rx::reduce(rx::compile(rx::parse(pattern)), rx::reducers_for(options));
    rx::Searcher searcher(machine, tuning);
    for (int trial = 0; trial < 6; ++trial) {
      const std::string text = long_text(random);
      const std::size_t from = trial % 2 == 0 ? 0 : random.below(text.size() + 1);
      expect_agreement(machine, searcher,
                       {.text = text, .from = from, .at_resume = trial < 4});
    }
  }
}

TEST(FastPaths, AgreeWithTheRunner) {
  expect_agreement_on_random_patterns(5, {.warm_up = 0});
}

TEST(FastPaths, AgreeWithoutVectors) {
  expect_agreement_on_random_patterns(6, {.warm_up = 50, .finder = rx::find_portably});
}

TEST(FastPaths, AgreeWhenTheirBudgetsRunOut) {
  expect_agreement_on_random_patterns(
      7, {.forward_budget = 900, .backward_budget = 400, .backtrack_budget = 200});
  expect_agreement_on_random_patterns(
      8, {.backward_budget = 1, .backtrack_budget = 0, .warm_up = 0});
}

TEST(FastPaths, AgreeOnMachinesWithEpsilons) {
  expect_agreement_on_random_patterns(10, {.warm_up = 0}, {.reduce_epsilons = false});
}

TEST(FastPaths, AgreeAtEveryOffsetAroundAVectorsEdge) {
  for (const char* pattern : {"Zoé!", "(?i)(zoÉ|x)!", R"((\pL+)!)", R"(\bZ..!$)"}) {
    const rx::Machine machine = machine_for(pattern);
    rx::Searcher searcher(machine, {.warm_up = 0});
    for (std::size_t before = 0; before < 140; ++before) {
      for (const std::size_t after : {0, 1, 31, 32}) {
        const std::string text =
            "Z!" + std::string(before, ' ') + "Zoé!" + std::string(after, ' ');
        expect_agreement(machine, searcher, {.text = text, .from = before % 3});
      }
    }
  }
}

TEST(FastPaths, LeaveToTheRunnerADfaThatCannotFit) {
  RandomPatterns random(9, true);
  std::string text;
  while (text.size() < 3000) text += "ab"[random.below(2)];
  const rx::Machine machine = machine_for("([ab]*)a[ab]{20}c");
  rx::Searcher searcher(machine, {.forward_budget = 50'000});
  for (int round = 0; round < 4; ++round) {
    expect_agreement(machine, searcher,
                     {.text = text + "a" + std::string(20, 'b') + "c"});
  }
}

TEST(FastPaths, HandOverWithoutMovingTheResumeAnchor) {
  const rx::Machine machine = machine_for(R"(\G(a)|(a))");
  rx::Searcher searcher(machine, {.backtrack_budget = 0});
  std::vector<std::size_t> slots(6);
  ASSERT_TRUE(searcher.run({.text = "xa", .slots = slots}));
  EXPECT_EQ(slots[2], rx::unmarked) << "group 1 took part";
  EXPECT_EQ(slots[4], 1U);
}

TEST(FastPaths, ServeManyThreadsFromOneRegex) {
  const rx::Regex regex(R"(\w+@\w+)");
  const std::string filler(3000, '.');
  std::vector<int> right(8);
  std::vector<std::thread> threads;
  threads.reserve(right.size());
  for (int& count : right) {
    threads.emplace_back([&] {
      for (int round = 0; round < 100; ++round) {
        count +=
            with_matches_marked(regex, filler + "a@b @") == filler + "<a@b> @" ? 1 : 0;
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(right, std::vector<int>(8, 100));
}

}  // namespace
