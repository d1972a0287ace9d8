// Several threads search with one Regex at once, for ThreadSanitizer to watch. Each must
// get the answers that a Regex of its own gives.
#include <atomic>
#include <iostream>
#include <random>
#include <string>
#include <thread>
#include <vector>

#include <rx/regex.hpp>

namespace {

std::string random_text(unsigned seed, int pieces) {
  const std::vector<std::string> choices = {"a", "b", "a", "b", "c", " ", "\n", "é", "@"};
  std::mt19937 random(seed);
  std::string text;
  while (pieces-- > 0) text += choices[random() % choices.size()];
  return text;
}

std::string answers(const rx::Regex& regex, const std::string& text) {
  std::string result = regex.replace_all(text, "<${first}>");
  for (const rx::Match& match : regex.find_all(text)) result += match.text;
  result += regex.is_match(text) ? 'y' : 'n';
  result += regex.full_match(text) ? 'y' : 'n';
  return result;
}

// The threads start on an unused Regex, so that they race to build whatever is lazy.
bool threads_agree(const char* pattern, const rx::Options& options) {
  const rx::Regex shared(pattern, options);
  std::atomic<bool> agree = true;
  std::vector<std::thread> threads;
  for (unsigned seed = 0; seed < 4; ++seed) {
    threads.emplace_back([&, seed] {
      const rx::Regex own(pattern, options);
      for (const int pieces : {3000, 10, 0, 300, 40, 3000}) {
        const std::string text = random_text(seed + pieces, pieces);
        if (answers(shared, text) != answers(own, text)) agree = false;
        if (answers(rx::Regex(shared), text) != answers(own, text)) agree = false;
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  return agree;
}

}  // namespace

int main() {
  for (const char* pattern : {"(?<first>abc)", R"((?<first>\w+)@(\pL+)\b)",
                              "(?im)^(?<first>É|A+)", "(?<first>[ab]*)a[^c]{12}c"}) {
    for (const rx::Options& options : {rx::Options{}, rx::Options{.fast_paths = false},
                                       rx::Options{.reduce_epsilons = false}}) {
      if (threads_agree(pattern, options)) continue;
      std::cerr << "a shared Regex gave other answers for " << pattern << '\n';
      return 1;
    }
  }
}
