// rx_corpus PATTERNS TEXT...
//
// The exit status is 1 if an answer differs from RE2's, and 2 for an error.
#include <iostream>
#include <stdexcept>

#include "corpus.hpp"

int main(int argc, char** argv) try {
  if (argc < 3) throw std::runtime_error("give a file of patterns, and then the texts");
  const bench::Contender& encore = bench::contenders().at("encore");
  return bench::race_corpus(encore, argv[1], {argv + 2, argv + argc}, std::cout) ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << "rx_corpus: " << error.what() << '\n';
  return 2;
}
