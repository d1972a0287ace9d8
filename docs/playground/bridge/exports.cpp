// The functions that page/worker.js calls. It puts each string into a buffer that it gets
// from rx_input, and reads JSON back, which stays valid until its next call.
#include <array>
#include <optional>
#include <string>

#include "display/caret.hpp"
#include "draw/picture/svg.hpp"
#include "draw/run/scene.hpp"
#include "notes/notes.hpp"
#include "record/painting.hpp"
#include "results.hpp"

namespace rx::playground {
namespace {

using namespace drawing;

std::array<std::string, 4> inputs;
std::string output;
/// These are kept until Graphviz has laid them out.
std::optional<Diagram> diagram;
std::optional<views::Scene> scene;

/// The options are names such as "ignore-case", with commas between.
Example given_example() {
  const auto has = [](std::string_view name) {
    return inputs[2].find(name) != std::string::npos;
  };
  return {inputs[0],
          inputs[1],
          {.ignore_case = has("ignore-case"),
           .dot_all = has("dot-all"),
           .textbook = has("textbook"),
           .multiline = has("multiline"),
           .reduce_epsilons = has("reduce-epsilons")}};
}

std::string counts_json(const Description& machine, const std::optional<Run>& run) {
  std::size_t epsilons = 0;
  for (std::size_t state = 0; state < machine.state_count; ++state) {
    for (const Way& way : machine.ways_from(state))
      epsilons += way.kind == Way::Kind::epsilon;
  }
  std::size_t tries = 0;
  for (std::size_t i = 0; run && i < run->steps.size(); ++i) {
    for (const Try& each : run->steps[i].tries)
      tries += !diagram->arrows[each.arrow].accepts();
  }
  return json::object({{"states", json::number(machine.state_count)},
                       {"transitions", json::number(machine.transition_count)},
                       {"epsilons", json::number(epsilons)},
                       {"steps", run ? json::number(run->steps.size() - 1) : json::null},
                       {"tries", run ? json::number(tries) : json::null}});
}

/// A graph for Graphviz, and the measure by which its time can be foreseen.
std::string question_json(const Diagram& machine) {
  return json::object({{"graph", json::string(layout_question(machine))},
                       {"arrowLength", json::number(arrow_length(machine))}});
}

/// As much of the drawing as fits, and the reasons for what is missing.
std::string machine_json(const Example& example, const Description& machine) {
  std::vector<std::string> refusals;
  const auto attempt = [&](const auto& part) {
    try {
      part();
    } catch (const TooLarge& error) {
      refusals.emplace_back(error.what());
    }
  };
  std::optional<Run> run;
  std::string question = json::null;
  diagram.reset();
  attempt([&] { diagram = make_diagram(example.pattern, machine); });
  if (diagram) {
    attempt([&] { run = record_run(machine, *diagram, example.text); });
    attempt([&] { question = question_json(*diagram); });
  }
  return json::object({{"counts", counts_json(machine, run)},
                       {"scene", diagram ? scene_json(*diagram, run) : json::null},
                       {"layoutQuestion", question},
                       {"refusals", json::array(refusals, json::string)}});
}

std::string remark_json(std::string_view pattern, const tool::Note& remark) {
  const std::string caret = tool::caret_display(pattern, remark.offset);
  return json::object(
      {{"cause", json::string(remark.words)}, {"caret", json::string(caret)}});
}

std::string answer(const Example& example) {
  const auto remark = [&](const tool::Note& each) {
    return remark_json(example.pattern, each);
  };
  try {
    const Description machine = describe(example.pattern, example.options);
    const tool::Pattern pattern(example.pattern, example.options);
    return json::object({{"notes", json::array(notes_on(pattern), remark)},
                         {"matches", matches_json(example, machine.groups)},
                         {"reading", reading_json(example)},
                         {"machine", machine_json(example, machine)}});
  } catch (const tool::BadPattern& error) {
    return json::object({{"error", remark({error.what(), error.offset})}});
  }
}

std::string paint(const std::string& layout) {
  const std::vector<bool> none = arrows_taken(*diagram, std::nullopt);
  return json::string(to_svg(*diagram, LayoutReader(*diagram).read(layout), none, ""));
}

std::string questions_json(const Example& example, std::string_view view) {
  try {
    scene = views::record(view, example);
    const auto question = [](const views::Panel& panel) -> std::string {
      return panel.machine ? question_json(*panel.machine) : json::null;
    };
    return json::object({{"questions", json::array(scene->panels, question)}});
  } catch (const TooLarge& error) {
    return json::object({{"refusal", json::string(error.what())}});
  }
}

}  // namespace

extern "C" {

char* rx_input(std::size_t index, std::size_t size) {
  inputs.at(index).resize(size);
  return inputs.at(index).data();
}

/// Takes a pattern, a text and options.
const char* rx_answer() {
  output = answer(given_example());
  return output.c_str();
}

/// Takes what Graphviz made of the last answer's layout question, and gives the SVG.
const char* rx_paint() {
  output = paint(inputs[0]);
  return output.c_str();
}

/// Takes what rx_answer does, and the name of a view. Gives each panel's layout question.
const char* rx_record() {
  output = questions_json(given_example(), inputs[3]);
  return output.c_str();
}

/// Takes what Graphviz made of each of those, or nothing, and gives the scene.
const char* rx_show() {
  output = views::scene_json(*scene, {inputs.begin(), inputs.end()});
  return output.c_str();
}

}  // extern "C"
}  // namespace rx::playground
