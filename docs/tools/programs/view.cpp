// Prints one view of an example, for the book. The first argument names the view. The
// tools add a file that defines `views::record` with some recorders from docs/views/.
#include "record/painting.hpp"
#include "record/recorders.hpp"
#include "request.hpp"
#include "system/programs.hpp"

namespace rx::trial {
namespace {

std::string layout_for(const std::string& question) {
  if (question.empty()) return "";
  const auto result = tool::run_program({"dot", "-Tplain"}, question);
  if (!result || result->status != 0)
    throw std::runtime_error("Graphviz's dot did not run");
  return result->output;
}

int print_view(const Request& request) {
  const std::string text = request.operands.size() > 1 ? request.text() : "";
  const tool::Options options{.ignore_case = request.has("--ignore-case"),
                              .dot_all = request.has("--dot-all"),
                              .textbook = request.has("--textbook"),
                              .multiline = request.has("--multiline"),
                              .reduce_epsilons = request.has("--reduce-epsilons")};
  const views::Scene scene =
      views::record(request.flags.at("view"), {request.pattern(), text, options});
  std::vector<std::string> layouts = views::layout_questions(scene);
  for (std::string& each : layouts) each = layout_for(each);
  std::cout << views::scene_json(scene, layouts);
  return 0;
}

}  // namespace
}  // namespace rx::trial

int main(int argc, char** argv) {
  using namespace rx::trial;
  Request request = request_of({argv + 2, argv + argc});
  request.flags["view"] = argv[1];
  return carry_out(print_view, request);
}
