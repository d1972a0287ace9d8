// Whatever fast paths there are, against the plain runner.
#include "support/agreement.hpp"

namespace {

// A fast path is free to hold back until it has been used.
rx::FastPath warm_fast_path(const rx::Machine& machine) {
  rx::FastPath fast_path = rx::fast_path_for(machine);
  for (int round = 0; fast_path && round < 200; ++round) {
    fast_path({.text = "", .any_will_do = true});
  }
  return fast_path;
}

TEST(FastPaths, AgreeWithTheRunnerOnExamples) {
  const std::vector<std::pair<std::string, std::string>> examples{
      {"cat", "a cat"},
      {"cat", "a ca"},
      {"é+", "caféé"},
      {"a|ab", "ab"},
      {"a+?b*", "xaab"},
      {"a{2,3}b", "aaaab"},
      {"abcd|c", "abcx"},
      {R"(\bcat\b)", "cats cat"},
      {"^(a*)(a|b)$", "aaa"},
      {"^(a)(b)$", "aba"},
      {"(a|b)*c$", "abcabc"},
      {R"(\G(a)|(a))", "xa"},
      {R"(x\G|a{2}b)", "aaab"},
      {R"((\w+)@(\w+))", "to: me@home"},
      {"(a|ab)(c|bcd)(d*)", "abcd"},
  };
  for (const auto& [pattern, text] : examples) {
    const rx::Machine machine = machine_for(pattern);
    const rx::FastPath fast_path = warm_fast_path(machine);
    for (std::size_t from = 0; from <= text.size() && fast_path; ++from) {
      expect_agreement(pattern, machine, fast_path, {.text = text, .from = from});
    }
  }
}

TEST(FastPaths, AgreeWithTheRunnerOnRandomPatterns) {
  expect_agreement_on_random_patterns(5, warm_fast_path);
}

}  // namespace
