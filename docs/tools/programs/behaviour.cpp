// Prints all that `./run try` could show of many examples: answers, errors, trees,
// machines and moves. Two engines behave alike if this prints the same for both.
// Its argument is a file with an example on each line: its words, with tabs between.
#include <fstream>

#include "answers.hpp"
#include "outline.hpp"
#include "watched.hpp"

namespace rx::trial {
namespace {

int print_insides(const Request& request) {
  const Manner manner{.whole = request.has("--full"), .may_skip = true};
  const drawing::Description machine =
      watched(request.pattern(), options_of(request), manner);
  for (std::size_t state = 0; state < machine.state_count; ++state) {
    for (const Way& way : machine.ways_from(state)) {
      answer << state << ' ' << int(way.kind) << ' ' << way.to << ' ' << way.begin << ".."
             << way.end;
      for (const std::size_t slot : way.marks) answer << ' ' << slot;
      for (const auto& condition : way.anchors) answer << ' ' << condition.meaning();
      answer << '\n';
    }
  }
  machine.run(request.text(), [&](const Move& move) {
    answer << int(move.kind) << ' ' << move.position << ' ' << move.state << ' '
           << move.way << ' ' << move.begin;
    for (const std::size_t position : move.slots) answer << ' ' << int(position);
    answer << '\n';
  });
  return 0;
}

std::vector<std::string> words_in(const std::string& line) {
  std::vector<std::string> words(1);
  for (const char byte : line) {
    if (byte == '\t') {
      words.emplace_back();
    } else {
      words.back() += byte == '\r' ? '\n' : byte;  // A return stands for a newline.
    }
  }
  return words;
}

}  // namespace
}  // namespace rx::trial

int main(int argc, char** argv) {
  using namespace rx::trial;
  std::ifstream examples(argv[argc - 1]);
  for (std::string line; std::getline(examples, line);) {
    answer << "example: " << rx::tool::visible(line) << '\n';
    const Request request = request_of(words_in(line));
    if (carry_out(print_answers, request) == 2) continue;
    carry_out(print_tree, request);
    carry_out(print_insides, request);
  }
}
