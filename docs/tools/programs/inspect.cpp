// ./run try, with --tree or --count.
#include "outline.hpp"
#include "watched.hpp"

namespace rx::trial {
namespace {

int print_counts(const Request& request) {
  const Manner manner{.whole = request.has("--full"), .may_skip = true};
  const drawing::Description machine =
      watched(request.pattern(), options_of(request), manner);
  std::map<Move::Kind, std::size_t> moves;
  machine.run(request.text(), [&](const Move& move) { ++moves[move.kind]; });
  const std::size_t tries =
      moves[Move::Kind::take] + moves[Move::Kind::refuse] + moves[Move::Kind::block];
  answer << "states: " << machine.state_count
         << "  transitions: " << machine.transition_count
         << "  starts: " << moves[Move::Kind::start] << "  tries: " << tries << '\n';
  return 0;
}

}  // namespace
}  // namespace rx::trial

int main(int argc, char** argv) {
  using namespace rx::trial;
  const Request request = request_of({argv + 1, argv + argc});
  return carry_out(request.has("--tree") ? print_tree : print_counts, request);
}
