// Words for the parts of a DFA: a set of characters, and a subset of a machine's states.
#pragma once

#include <string>
#include <vector>

#include "draw/model/diagram.hpp"
#include "machine/machine.hpp"
#include "reading/encodings.hpp"
#include "text/utf8.hpp"

namespace rx::drawing {

inline std::string character_label(char32_t character) {
  std::string utf8;
  tool::append_character(utf8, character);
  const bool is_surrogate = between(character, 0xD800, 0xDFFF);
  if (is_surrogate || character == max_character) return tool::escape_for(character);
  return Characters(utf8).at(0);
}

/// As between a pattern's brackets. A long list is cut short.
inline std::string ranges_label(const CharSet& set) {
  constexpr std::size_t most_ranges = 7;
  const auto item = [](char32_t character) {
    const bool is_special = character == '-' || between(character, '[', '^');
    return (is_special ? "\\" : "") + character_label(character);
  };
  std::string label;
  for (std::size_t index = 0; index < set.ranges().size(); ++index) {
    if (index == most_ranges) return label + "…";
    const Range range = set.ranges()[index];
    label += item(range.first);
    if (range.last > range.first + 1) label += '-';
    if (range.last > range.first) label += item(range.last);
  }
  return label;
}

inline bool are_equal(const CharSet& a, const CharSet& b) {
  return std::equal(
      a.ranges().begin(), a.ranges().end(), b.ranges().begin(), b.ranges().end(),
      [](Range x, Range y) { return x.first == y.first && x.last == y.last; });
}

/// The pattern's own text for `set` if it has one, and otherwise a class in brackets.
inline std::string set_label(const CharSet& set, const Machine& machine,
                             const Characters& pattern) {
  const Range first = set.ranges().front();
  if (set.ranges().size() == 1 && first.first == first.last) {
    return character_label(first.first);
  }
  const CharSet others = set.negated();
  if (others.ranges().empty()) return "any";
  for (const State& state : machine.states) {
    for (const Transition& transition : state.transitions) {
      if (!transition.set || !are_equal(*transition.set, set)) continue;
      return pattern.show(transition.source.begin, transition.source.end);
    }
  }
  const CharSet word({{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}});
  if (are_equal(set, word)) return "\\w";
  if (are_equal(others, word)) return "\\W";
  if (set.contains(max_character)) return "[^" + ranges_label(others) + ']';
  return '[' + ranges_label(set) + ']';
}

/// Such as "{1, 3}", in the numbers of `diagram`. A long list is cut short.
template <typename States>
std::string states_label(const States& states, const Diagram& diagram) {
  constexpr std::size_t most_states = 8;
  std::vector<std::string> numbers;
  numbers.reserve(states.size());
  for (const StateId state : states) {
    numbers.push_back(std::to_string(diagram.number[state]));
  }
  if (numbers.size() > most_states) {
    numbers[most_states - 1] = "…";
    numbers.resize(most_states);
  }
  return '{' + join(numbers, ", ") + '}';
}

}  // namespace rx::drawing
