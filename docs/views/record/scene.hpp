// What a recorder makes of one algorithm: some panels, and the steps that they go
// through.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "draw/model/diagram.hpp"
#include "draw/picture/layout.hpp"
#include "draw/run/narrator.hpp"
#include "text/span.hpp"

namespace rx::views {

using drawing::Arrow;
using drawing::Characters;
using drawing::Diagram;
using drawing::quote;

/// Later steps are left out, all but the last.
inline constexpr std::size_t max_steps = 2'000;

/// One item of a list. A look is a class of page/looks.css.
struct Chip {
  std::string text;
  std::string look = {};
};

struct List {
  std::string title;
  std::vector<Chip> chips = {};
};

// A part of a picture has a name. A node of a tree counts as a state.
inline std::string state_part(std::size_t number) {
  return 's' + std::to_string(number);
}

inline std::string arrow_part(std::size_t index) {
  return 'a' + std::to_string(index);
}

/// One panel in one step.
struct Frame {
  /// The parts of the picture that have each look.
  std::map<std::string, std::vector<std::string>> looks = {};
  std::vector<List> lists = {};
  /// In the text: the current character, and the match so far.
  std::optional<std::size_t> at = {};
  std::optional<Span> match = {};
};

struct Step {
  std::string sentence;
  std::vector<Frame> frames = {};
  /// The part of the pattern to underline.
  Span source = {};
};

/// The steps in which a part is seen.
struct Life {
  std::size_t from = 0;
  std::size_t until = max_steps + 1;
};

struct Panel {
  std::string title;
  /// The picture is a machine, which Graphviz has yet to lay out, or finished SVG, or
  /// none.
  std::optional<Diagram> machine = {};
  std::string svg = {};
  bool has_text = false;
  /// A part that is not here is always seen.
  std::map<std::string, Life> lives = {};
  /// More SVG, to go under the machine.
  std::function<std::string(const drawing::Layout&)> underlay = {};
};

struct Scene {
  Characters pattern;
  Characters text;
  std::vector<Panel> panels = {};
  /// How to read the view, a sentence or two for each item.
  std::vector<std::string> legend = {};
  std::vector<Step> steps = {};
  std::size_t left_out = 0;

  bool is_full() const { return steps.size() >= max_steps; }

  /// A part of `panel` appears in the next step.
  void introduce(std::size_t panel, const std::string& part) {
    panels[panel].lives[part].from = steps.size();
  }

  void add(Step step) {
    if (is_full()) {
      ++left_out;
    } else {
      steps.push_back(std::move(step));
    }
  }

  void add_last(Step step) { steps.push_back(std::move(step)); }
};

/// A scene with no panels yet. Throws `TooLarge`.
inline Scene scene_for(std::string_view pattern, std::string_view text = "") {
  using namespace drawing;
  if (has_more_characters(pattern, max_pattern_characters)) {
    refuse("pattern", max_pattern_characters, "characters");
  }
  if (has_more_characters(text, max_text_characters)) {
    refuse("text", max_text_characters, "characters");
  }
  return {Characters(pattern), Characters(text)};
}

}  // namespace rx::views
