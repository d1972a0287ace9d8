// The phrases that the views' sentences share.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "scene.hpp"

namespace rx::views {

/// Such as "1,024".
inline std::string figure(std::size_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t left = digits.size(); left > 3; left -= 3)
    digits.insert(left - 3, ",");
  return digits;
}

/// `form`, with each % replaced by the next of `values`.
inline std::string fill(std::string_view form,
                        std::initializer_list<std::string> values) {
  std::string filled;
  for (const std::string& value : values) {
    filled.append(form.substr(0, form.find('%'))).append(value);
    form.remove_prefix(form.find('%') + 1);
  }
  return filled.append(form);
}

/// Such as "1 thread" or "2 threads".
inline std::string counted(std::size_t count, const std::string& noun) {
  return fill(count == 1 ? "% %" : "% %s", {figure(count), noun});
}

/// Such as "a, b and c". A long list is cut short.
inline std::string listed(std::vector<std::string> items) {
  constexpr std::size_t most = 8;
  if (items.size() > most) {
    items[most - 1] = figure(items.size() - most + 1) + " more";
    items.resize(most);
  }
  std::string last = items.back();
  items.pop_back();
  return items.empty() ? last : fill("% and %", {drawing::join(items, ", "), last});
}

/// Such as "state 1" or "states 1 and 3".
inline std::string states_named(std::vector<std::size_t> states) {
  std::sort(states.begin(), states.end());
  std::vector<std::string> numbers;
  numbers.reserve(states.size());
  for (const std::size_t state : states) numbers.push_back(figure(state));
  return (states.size() == 1 ? "state " : "states ") + listed(numbers);
}

/// Gives `clause` a capital and a full stop.
inline std::string sentence_of(std::string clause) {
  if (drawing::between(clause[0], 'a', 'z')) clause[0] ^= 'a' ^ 'A';
  return clause + '.';
}

/// The character at a position of `text`, or its end.
inline std::string character_at(const Characters& text, std::size_t position) {
  const std::string shown = text.at(position);
  return shown.empty() ? "the end of the text" : quote(shown);
}

/// A part of a pattern or a text, as a chip shows it.
inline std::string piece(const Characters& whole, Span span) {
  return span.begin == span.end ? "ε" : whole.show(span.begin, span.end);
}

/// The same in a sentence.
inline std::string quoted(const Characters& whole, Span span) {
  return span.begin == span.end ? "the empty string" : quote(piece(whole, span));
}

inline std::string span_text(Span span) {
  return fill("%..%", {std::to_string(span.begin), std::to_string(span.end)});
}

inline std::string result_of(const Characters& text, const std::optional<Span>& match) {
  if (!match) return "there is no match";
  return fill("the match is %, at %", {quoted(text, *match), span_text(*match)});
}

inline List match_list(const std::optional<Span>& match) {
  if (!match) return {"Match"};
  return {"Match", {{span_text(*match), "good"}}};
}

}  // namespace rx::views
