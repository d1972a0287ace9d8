// ./run try, with --draw or --table, for a program of the reader's own: their machine,
// and our finished runner's steps on it. The last operand is a file of numbers: how many
// states and groups, the states' names, and a line for each transition, with its label.
#include <fstream>

#include "draw/draw.hpp"
#include "watched.hpp"

namespace rx::trial {
namespace {

std::uint32_t number_from(std::istream& file) {
  long number = 0;
  file >> number;
  return static_cast<std::uint32_t>(number);  // So -1 is `outside`.
}

Transition transition_from(std::istream& file) {
  Transition transition{.target = number_from(file)};
  transition.anchors = static_cast<Anchors>(number_from(file));
  transition.marks.resize(number_from(file));
  for (Slot& slot : transition.marks) slot = number_from(file);
  std::vector<Range> ranges(number_from(file));
  for (Range& range : ranges) range = {number_from(file), number_from(file)};
  if (!ranges.empty()) transition.set = std::make_shared<CharSet>(ranges);
  return transition;
}

int print_sketch(const Request& request) {
  std::ifstream file(request.operands.at(2));
  const auto engine = std::make_shared<Engine>("", Options{.fast_paths = false});
  Machine& machine = engine->machine = {};
  machine.states.resize(number_from(file));
  machine.group_count = number_from(file);
  std::vector<std::string> names(machine.states.size());
  for (std::string& name : names) file >> name;
  std::vector<std::vector<std::string>> labels(machine.states.size());
  for (StateId state = 0; file >> state;) {
    machine.connect(state, transition_from(file));
    file >> labels[state].emplace_back();
  }

  const drawing::Description description = watched(engine, {});
  drawing::Diagram diagram = make_diagram(request.pattern(), description);
  diagram.captions.resize(names.size());
  bool is_renumbered = false;
  for (std::size_t state = 0; state < labels.size(); ++state) {
    diagram.captions[diagram.number[state]] = "your " + names[state];
    is_renumbered |= names[state] != std::to_string(diagram.number[state]);
    for (std::size_t way = 0; way < labels[state].size(); ++way) {
      drawing::Arrow& arrow = diagram.arrows[diagram.first_arrow[state] + way];
      if (arrow.consumes()) arrow.symbol = labels[state][way];
    }
  }
  if (!is_renumbered) diagram.captions.clear();
  const tool::Format format = tool::format_named(request.flags.at("--format"));
  answer << tool::draw(description, diagram, request.text(), format);
  return 0;
}

}  // namespace
}  // namespace rx::trial

int main(int argc, char** argv) {
  using namespace rx::trial;
  return carry_out(print_sketch, request_of({argv + 1, argv + argc}));
}
