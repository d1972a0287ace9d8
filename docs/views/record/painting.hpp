// Paints a scene's machines, and gives the whole scene as the JSON that page/ reads.
#pragma once

#include <string>
#include <vector>

#include "draw/picture/svg.hpp"
#include "draw/run/scene.hpp"
#include "words.hpp"

namespace rx::views {

namespace json = drawing::json;

/// For each panel, what to run through `dot -Tplain`, or nothing. Throws `TooLarge`.
inline std::vector<std::string> layout_questions(const Scene& scene) {
  std::vector<std::string> questions;
  questions.reserve(scene.panels.size());
  for (const Panel& panel : scene.panels) {
    questions.push_back(panel.machine ? drawing::layout_question(*panel.machine) : "");
  }
  return questions;
}

/// A machine that has no answer gets no picture.
inline std::string picture_of(const Panel& panel, const std::string& answer) {
  if (!panel.machine || answer.empty()) return panel.svg;
  const drawing::Layout layout = drawing::LayoutReader(*panel.machine).read(answer);
  std::string svg =
      to_svg(*panel.machine, layout, arrows_taken(*panel.machine, std::nullopt), "");
  if (panel.underlay) svg.insert(svg.find("<g "), panel.underlay(layout));
  return svg;
}

inline std::string panel_json(const Panel& panel, const std::string& answer) {
  std::vector<std::string> lives;
  lives.reserve(panel.lives.size());
  for (const auto& [part, life] : panel.lives) {
    lives.push_back(json::array(
        {json::string(part), json::number(life.from), json::number(life.until)}));
  }
  return json::object({{"title", json::string(panel.title)},
                       {"svg", json::string(picture_of(panel, answer))},
                       {"hasText", json::boolean(panel.has_text)},
                       {"lives", json::array(lives)}});
}

/// A long list keeps its two ends, and the chip that is being worked on.
inline std::string list_json(const List& list) {
  constexpr std::size_t at_each_end = 12;
  std::vector<std::string> chips;
  bool is_gap = false;
  for (std::size_t index = 0; index < list.chips.size(); ++index) {
    const Chip& chip = list.chips[index];
    const bool is_shown = index < at_each_end ||
                          index + at_each_end >= list.chips.size() || chip.look == "now";
    if (is_shown)
      chips.push_back(json::array({json::string(chip.text), json::string(chip.look)}));
    if (!is_shown && !is_gap) chips.emplace_back(R"(["…","done"])");
    is_gap = !is_shown;
  }
  return json::object(
      {{"title", json::string(list.title)}, {"chips", json::array(chips)}});
}

/// The page counts characters, not bytes.
inline std::string span_json(const Characters& whole, const std::optional<Span>& span) {
  if (!span) return json::null;
  return json::object({{"begin", json::number(whole.index_at(span->begin))},
                       {"end", json::number(whole.index_at(span->end))}});
}

inline std::string frame_json(const Frame& frame, const Characters& text) {
  std::vector<std::string> looks;
  looks.reserve(frame.looks.size());
  for (const auto& [look, parts] : frame.looks) {
    looks.push_back(json::array({json::string(look), json::array(parts, json::string)}));
  }
  return json::object(
      {{"looks", json::array(looks)},
       {"lists", json::array(frame.lists, list_json)},
       {"at", frame.at ? json::number(text.index_at(*frame.at)) : json::null},
       {"match", span_json(text, frame.match)}});
}

/// `answers` are Graphviz's, to the scene's layout questions.
inline std::string scene_json(const Scene& scene,
                              const std::vector<std::string>& answers) {
  std::vector<std::string> panels;
  for (std::size_t index = 0; index < scene.panels.size(); ++index) {
    panels.push_back(panel_json(scene.panels[index], answers.at(index)));
  }
  const auto frame = [&](const Frame& each) { return frame_json(each, scene.text); };
  const auto step = [&](const Step& each) {
    const bool follows_gap = scene.left_out > 0 && &each == &scene.steps.back();
    const std::string gap =
        follows_gap ? fill("We leave out %. ", {counted(scene.left_out, "step")}) : "";
    return json::object({{"sentence", drawing::phrase_json(gap + each.sentence)},
                         {"source", span_json(scene.pattern, each.source)},
                         {"frames", json::array(each.frames, frame)}});
  };
  return json::object({{"pattern", json::array(scene.pattern.shown(), json::string)},
                       {"text", json::array(scene.text.shown(), json::string)},
                       {"legend", json::array(scene.legend, json::string)},
                       {"panels", json::array(panels)},
                       {"steps", json::array(scene.steps, step)}});
}

}  // namespace rx::views
