// Everything that the stepper shows, as JSON. Positions count characters, so that the
// page need not know about UTF-8; `offsets` turns them back into bytes.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "draw/formats/json.hpp"
#include "draw/model/diagram.hpp"
#include "draw/run/narrator.hpp"
#include "draw/run/steps.hpp"

namespace rx::drawing {

/// Words and quoted characters in turn.
inline std::string phrase_json(const std::string& phrase) {
  std::vector<std::string> parts(1);
  for (const char c : phrase) {
    if (c == quote_mark) {
      parts.emplace_back();
    } else {
      parts.back() += c;
    }
  }
  return json::array(parts, json::string);
}

inline std::string groups_json(const Diagram& diagram, const Characters& text,
                               const Thread& thread, bool has_accepted) {
  std::vector<std::string> groups;
  for (std::size_t group = 1; group <= diagram.groups.size(); ++group) {
    const bool is_set =
        !thread.slots.empty() && thread.slots[2 * group] != std::string::npos;
    const bool is_open =
        is_set && !has_accepted && diagram.inside[group - 1][thread.state];
    const std::size_t end = is_set && !is_open ? thread.slots[2 * group + 1] : thread.end;
    groups.push_back(json::object({
        {"name", json::string(diagram.groups[group - 1])},
        {"begin",
         is_set ? json::number(text.index_at(thread.slots[2 * group])) : json::null},
        {"end", json::number(text.index_at(end))},
        {"open", json::boolean(is_open)},
    }));
  }
  return json::array(groups);
}

inline std::string thread_json(const Diagram& diagram, const Characters& text,
                               const Thread& thread, bool has_accepted = false) {
  return json::object({
      {"state", json::number(thread.state)},
      {"begin", json::number(text.index_at(thread.begin))},
      {"end", json::number(text.index_at(thread.end))},
      {"groups", groups_json(diagram, text, thread, has_accepted)},
  });
}

inline std::string arrows_json(const Step& step, Move::Kind outcome) {
  std::vector<std::size_t> arrows;
  for (const Try& each : step.tries) {
    if (each.outcome == outcome) arrows.push_back(each.arrow);
  }
  return json::array(arrows, json::number);
}

inline std::string step_json(const Diagram& diagram, const Run& run, const Step& step) {
  const Narrator narrator(diagram, run, step);
  const auto thread = [&](const Thread& t) { return thread_json(diagram, run.text, t); };
  const auto ending = [&](const Ending& e) {
    return json::object({{"state", json::number(e.state)},
                         {"why", phrase_json(narrator.why(e))},
                         {"isNew", json::boolean(e.of_newcomer)}});
  };
  return json::object({
      {"at",
       step.position ? json::number(run.text.index_at(*step.position)) : json::null},
      {"sentence", phrase_json(narrator.sentence())},
      {"taken", arrows_json(step, Move::Kind::take)},
      {"refused", arrows_json(step, Move::Kind::refuse)},
      {"blocked", arrows_json(step, Move::Kind::block)},
      {"active", json::array(step.active, thread)},
      {"ended", json::array(step.ended, ending)},
      {"accepted", step.accepted ? json::number(step.match->state) : json::null},
      {"match",
       step.match ? thread_json(diagram, run.text, *step.match, true) : json::null},
  });
}

inline std::string scene_json(const Diagram& diagram, const std::optional<Run>& run) {
  const auto arrow = [&](const Arrow& a) {
    return json::object({{"from", json::number(a.from)},
                         {"begin", json::number(diagram.pattern.index_at(a.way.begin))},
                         {"end", json::number(diagram.pattern.index_at(a.way.end))},
                         {"isBare", json::boolean(a.is_epsilon() && a.notes.empty())}});
  };
  const auto step = [&](const Step& s) { return step_json(diagram, *run, s); };
  return json::object({
      {"hasThreads", json::boolean(diagram.has_threads)},
      {"pattern", json::array(diagram.pattern.shown(), json::string)},
      {"arrows", json::array(diagram.arrows, arrow)},
      {"text", run ? json::array(run->text.shown(), json::string) : "[]"},
      {"offsets", run ? json::array(run->text.offsets(), json::number) : "[]"},
      {"steps", run ? json::array(run->steps, step) : "[]"},
  });
}

}  // namespace rx::drawing
