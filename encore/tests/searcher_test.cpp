// The searcher against the plain runner, with every setting pushed to an extreme.
#include "searcher.hpp"

#include "support/agreement.hpp"

namespace {

auto tuned(const rx::Tuning& tuning) {
  return [tuning](const rx::Machine& machine) -> rx::FastPath {
    const auto searcher = std::make_shared<rx::Searcher>(machine, tuning);
    return [searcher](const rx::Search& search) { return searcher->run(search); };
  };
}

TEST(Searcher, AgreesWithATrieAndWithoutVectors) {
  expect_agreement_on_random_patterns(6, tuned({.use_vectors = false, .long_list = 0}));
}

TEST(Searcher, AgreesWhenItsBudgetsRunOut) {
  expect_agreement_on_random_patterns(7, tuned({.dfa_budget = 600, .visit_budget = 99}));
}

TEST(Searcher, AgreesOnMachinesWithEpsilons) {
  expect_agreement_on_random_patterns(8, tuned({.long_list = 1}),
                                      {.reduce_epsilons = false});
}

TEST(Searcher, AgreesAtEveryOffsetAroundTheEndOfAWindow) {
  for (const char* pattern : {"Zoé!", "(?i)(zoÉ|x)!", R"((\pL+)!)", R"(\bZ..!)"}) {
    const rx::Machine machine = machine_for(pattern);
    for (const bool use_vectors : {false, rx::has_vectors()}) {
      const std::size_t first = use_vectors ? 1000 : 40;
      for (std::size_t before = first; before < first + 40; ++before) {
        const std::string text = "Z !" + std::string(before, ' ') + "Zoé! ";
        expect_agreement(pattern, machine, tuned({.use_vectors = use_vectors})(machine),
                         {.text = text});
      }
    }
  }
}

TEST(Searcher, AgreesOnAnAlphabetThatIsWiderThanTheTable) {
  std::string pattern = "(x";
  std::string text;
  for (unsigned index = 0; index < 300; ++index) {
    const std::string letter{'\xE4', char(0xB8 + index / 64), char(0x80 + index % 64)};
    pattern.append("|").append(letter).append(letter).append("?");
    if (index % 30 == 29) text.append(letter).append(letter).append(" ");
  }
  pattern += ") ";
  const rx::Machine machine = machine_for(pattern);
  const rx::FastPath fast_path = tuned({})(machine);
  for (std::size_t from = 0; from <= text.size(); ++from) {
    expect_agreement(pattern, machine, fast_path, {.text = text, .from = from});
  }
}

TEST(Searcher, HandsOverToTheRunnerWithoutMovingTheResumeAnchor) {
  const rx::Machine machine = machine_for(R"(\G(a)|(a))");
  expect_agreement(R"(\G(a)|(a))", machine, tuned({.visit_budget = 0})(machine),
                   {.text = "xa"});
}

}  // namespace
