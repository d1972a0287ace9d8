// A stage's matches and its reading of a pattern, as JSON. Each list is cut short here,
// in the worker, so that no input can give the page more than it can show at once.
#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "display/tree_text.hpp"
#include "draw/formats/json.hpp"
#include "record/recorders.hpp"

namespace rx::playground {

namespace json = drawing::json;
using tool::Captures;
using views::Example;

inline constexpr std::size_t max_rows = 300;
inline constexpr std::size_t max_shown_bytes = 6'000;

/// At most `most` bytes from the start of `text`, in whole characters.
inline std::string_view start_of(std::string_view text, std::size_t most) {
  while (most < text.size() && most > 0 && (text[most] & 0xC0) == 0x80) --most;
  return text.substr(0, most);
}

inline std::string shortened(std::string_view text, std::size_t most) {
  return std::string(start_of(text, most)) + (text.size() > most ? "…" : "");
}

inline std::string stretch_json(std::string_view whole, std::size_t begin,
                                std::size_t end) {
  const std::string start = shortened(whole.substr(begin, end - begin), 80);
  const drawing::Characters characters(start);
  return json::object({{"begin", json::number(begin)},
                       {"end", json::number(end)},
                       {"shown", json::string(drawing::join(characters.shown(), ""))}});
}

/// The start of the text, cut into what lies between matches and the matches, in turn.
inline std::string pieces_json(std::string_view text,
                               const std::vector<Captures>& matches) {
  const std::string_view shown = start_of(text, max_shown_bytes);
  std::vector<std::string> pieces;
  std::size_t done = 0;
  for (const Captures& found : matches) {
    if (found[0]->begin > shown.size()) break;
    pieces.emplace_back(shown.substr(done, found[0]->begin - done));
    done = std::min(found[0]->end, shown.size());
    pieces.emplace_back(shown.substr(found[0]->begin, done - found[0]->begin));
  }
  pieces.push_back(std::string(shown.substr(done)) + (shown == text ? "" : "…"));
  return json::array(pieces, json::string);
}

inline std::string matches_json(const Example& example,
                                const std::vector<std::string>& groups) {
  std::size_t count = 0;
  std::vector<Captures> first;
  tool::Options options = example.options;
  // Whichever machine is drawn, the encore's fast paths answer.
  options.reduce_epsilons |= tool::this_stage.number == 7;
  const tool::SharedRegex regex = tool::compile_regex(example.pattern, options);
  regex->captures_all(example.text, [&](const Captures& found) {
    if (count++ * found.size() < max_rows) first.push_back(found);
  });
  const auto row = [&](const Captures& found) {
    return json::array(found, [&](const auto& part) {
      return part ? stretch_json(example.text, part->begin, part->end) : json::null;
    });
  };
  return json::object({{"count", json::number(count)},
                       {"groups", json::array(groups, json::string)},
                       {"first", json::array(first, row)},
                       {"pieces", pieces_json(example.text, first)}});
}

inline std::string reading_json(const Example& example) {
  tool::Syntax syntax = tool::read_syntax(example.pattern, example.options);
  const std::size_t token_count = syntax.tokens.size();
  syntax.tokens.resize(std::min(token_count, max_rows));
  const auto token = [&](const tool::Token& each) {
    return json::object(
        {{"kind", json::string(each.kind)},
         {"place", stretch_json(example.pattern, each.span.begin, each.span.end)}});
  };
  const bool has_postfix = tool::this_stage.number >= 3;
  const auto text = [](const std::string& whole) {
    return json::string(shortened(whole, max_shown_bytes));
  };
  return json::object(
      {{"tokenCount", json::number(token_count)},
       {"tokens", json::array(syntax.tokens, token)},
       {"tree", text(tree_text(syntax, example.pattern))},
       {"postfix",
        has_postfix ? text(postfix_text(syntax, example.pattern)) : json::null}});
}

}  // namespace rx::playground
