// The machine as compiled, the reduced machine and the fast paths give the same answers.
// An input is a byte of options, a byte for `from`, a byte for the text's length, the
// pattern, a NUL, and the text.
#include <optional>
#include <string>
#include <vector>

#include "input.hpp"
#include "machine/compiler.hpp"
#include "machine/reducers.hpp"
#include "match/runner.hpp"
#include "pool.hpp"
#include "syntax/parser.hpp"

namespace rx::fuzz {
namespace {

std::string spans(const std::optional<Match>& match) {
  return match ? std::to_string(match->begin) + ".." + std::to_string(match->end) + " "
               : "- ";
}

std::string spans(const std::optional<Captures>& groups) {
  if (!groups) return "- ";
  std::string all;
  for (std::size_t index = 0; index < groups->size(); ++index) {
    all += spans((*groups)[index]);
  }
  return all;
}

// Iterating can take quadratic time, so this stops after a few matches.
template <typename Result>
std::string spans(const Matches<Result>& matches) {
  std::string all;
  int left = 12;
  for (auto match = matches.begin(); match != matches.end() && left-- > 0; ++match) {
    all += spans(std::optional(*match)) + "; ";
  }
  return all;
}

std::string answers(const Regex& regex, std::string_view text, std::size_t from) {
  return std::string("is_match ") + (regex.is_match(text) ? "yes" : "no") +
         "\nfull_match " + (regex.full_match(text) ? "yes" : "no") + "\nfind " +
         spans(regex.find(text, from)) + "\ncaptures " +
         spans(regex.captures(text, from)) + "\nfind_all " + spans(regex.find_all(text)) +
         "\ncaptures_all " + spans(regex.captures_all(text)) + "\n";
}

// A pattern that is refused has no answers, and a huge one would only waste time.
bool is_worth_running(std::string_view pattern, const Options& options) {
  try {
    return compile(parse(pattern, options)).states.size() <= 300;
  } catch (const SyntaxError&) {
    return false;
  }
}

// Repeats the first half of `seed`, so that what the second half holds comes late.
std::string stretched(std::string_view seed, std::size_t size) {
  std::string text;
  const std::string_view half = seed.substr(0, seed.size() / 2);
  while (!half.empty() && text.size() + seed.size() < size) text += half;
  return text += seed;
}

// A Regex would need a long text to fill a cache, a long list to get a trie, and another
// processor to scan without vectors.
void check_tunings(const Machine& machine, std::string_view text, std::size_t from) {
  if (from > text.size()) return;
  const auto answer = [&](auto&& run) {
    std::vector<std::size_t> slots(2 * (machine.group_count + 1), unmarked);
    const std::optional<Span> span = run({.text = text, .from = from, .slots = slots});
    if (!span) return std::vector<std::size_t>();
    slots[0] = span->begin;
    slots[1] = span->end;
    return slots;
  };
  const auto expected =
      answer([&](const Search& search) { return Runner(machine, search).run(); });
  for (const Tuning& tuning : {Tuning{.long_list = 0}, Tuning{600, 200, false, 0}}) {
    Searcher searcher(machine, tuning);
    // In later rounds the searcher may guess, or give up a way that has not paid.
    for (int round = 0; round < 3; ++round) {
      require(
          answer([&](const Search& search) { return searcher.run(search); }) == expected,
          "tuning keeps the answers");
    }
  }
}

void check_modes(Input input) {
  Options options = input.options();
  const std::size_t from = input.byte();
  // A few texts are long enough for the prefilter to scan a whole window.
  const std::size_t length = input.byte();
  const std::size_t size = length < 250 ? length : 200 * (length - 248);
  const std::string_view pattern = input.until('\0');
  if (!is_worth_running(pattern, options)) return;
  // A vector has no spare byte at its end, so that reading past the text shows.
  const std::string stretch = stretched(input.rest(), size);
  const std::vector<char> bytes(stretch.begin(), stretch.end());
  const std::string_view text(bytes.data(), bytes.size());

  options.reduce_epsilons = options.fast_paths = false;
  const std::string expected = answers(Regex(pattern, options), text, from);
  const auto compare = [&](const Regex& regex, const std::string& mode) {
    const std::string actual = answers(regex, text, from);
    if (actual != expected) require(false, mode + "\n" + actual + "but\n" + expected);
  };
  options.reduce_epsilons = true;
  compare(Regex(pattern, options), "reduction keeps the answers");
  options.fast_paths = true;
  const Regex fast(pattern, options);
  for (std::size_t round = 0; round < Pool::worth_a_searcher; ++round) fast.is_match("");
  compare(fast, "the fast paths keep the answers");
  compare(fast, "and so does what they remember");
  const Machine compiled = compile(parse(pattern, options));
  check_tunings(compiled, text, from);
  check_tunings(reduce_epsilons(compiled), text, from);
}

}  // namespace
}  // namespace rx::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  rx::fuzz::check_modes({data, size});
  return 0;
}
