#include "draw/draw.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>

#include "draw/assets.hpp"
#include "draw/formats/graphs.hpp"
#include "draw/formats/tables.hpp"
#include "draw/picture/svg.hpp"
#include "draw/run/scene.hpp"
#include "system/programs.hpp"

namespace rx::tool {
namespace {

using namespace drawing;

/// What Graphviz said first. In a crash, it says nothing.
std::string cause_of(const ProgramResult& failure) {
  const std::size_t begin = failure.errors.find_first_not_of(" \r\n");
  if (begin == std::string::npos) {
    return "dot crashed or was stopped, with status " + std::to_string(failure.status);
  }
  const std::size_t end = failure.errors.find_first_of("\r\n", begin);
  return visible(failure.errors.substr(begin, end - begin));
}

Layout lay_out(const Diagram& diagram) {
  const std::string question = layout_question(diagram);
  auto result = run_program({"dot", "-Tplain"}, question);
  // Graphviz can crash while it curves the arrows of a tangle. Straight ones will do.
  if (result && result->status != 0) {
    result = run_program({"dot", "-Tplain", "-Gsplines=line"}, question);
  }
  if (!result) {
    throw std::runtime_error(
        "this picture needs Graphviz, but its dot program is not on the PATH\n"
        "Install it (apt install graphviz, brew install graphviz, winget install "
        "graphviz),\nor use rx draw --format text, which needs nothing.");
  }
  if (result->status != 0) {
    throw std::runtime_error("Graphviz failed (" + cause_of(*result) +
                             "); try a smaller pattern, or --format text");
  }
  return LayoutReader(diagram).read(result->output);
}

/// Replaces each {{name}} of `form`. What is put in is never looked at again.
std::string fill_in(std::string_view form,
                    const std::map<std::string_view, std::string>& values) {
  std::string page;
  for (std::size_t open = 0; (open = form.find("{{")) != std::string_view::npos;) {
    const std::size_t close = form.find("}}", open);
    page += form.substr(0, open);
    page += values.at(form.substr(open + 2, close - open - 2));
    form.remove_prefix(close + 2);
  }
  return page.append(form);
}

std::string to_page(const Diagram& diagram, const std::optional<Run>& run) {
  using namespace assets;
  const int stage = std::min(this_stage.number, 6);  // The encore has the machines of v6.
  const std::string title = "rx v" + std::to_string(stage) + ": " +
                            diagram.pattern.show(0, diagram.pattern.offsets().back());
  const std::vector<bool> none = arrows_taken(diagram, std::nullopt);
  const std::string style =
      join({theme_css, picture_css, zoom_css, stepper_css, page_css}, "\n");
  return fill_in(page_html,
                 {{"title", escape_xml(title)},
                  {"style", style},
                  {"stepper", stepper_html},
                  {"picture", to_svg(diagram, lay_out(diagram), none, "")},
                  {"scene", scene_json(diagram, run)},
                  {"script", join({views_js, zoom_js, stepper_js, page_js}, "\n")}});
}

}  // namespace

Format format_named(std::string_view name) {
  if (name == "text") return Format::text;
  if (name == "dot") return Format::dot;
  if (name == "mermaid") return Format::mermaid;
  if (name == "svg") return Format::svg;
  if (name == "html") return Format::html;
  throw std::runtime_error("unknown format " + in_quotes(name) +
                           "; choose text, dot, mermaid, svg or html");
}

std::string draw(const Description& machine, const Diagram& diagram,
                 std::optional<std::string_view> text, Format format) {
  std::optional<Run> run;
  if (text) run = record_run(machine, diagram, *text);

  const std::vector<bool> taken = arrows_taken(diagram, run);
  switch (format) {
    case Format::dot: return to_dot(diagram, taken);
    case Format::mermaid: return to_mermaid(diagram, taken);
    case Format::svg:
      return to_svg(diagram, lay_out(diagram), taken, assets::picture_css);
    case Format::html: return to_page(diagram, run);
    case Format::text: break;
  }
  return machine_table(diagram) + (run ? '\n' + run_table(diagram, *run) : "");
}

}  // namespace rx::tool
