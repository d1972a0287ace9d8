#include "machine/survey.hpp"

#include <algorithm>
#include <set>

namespace rx {
namespace {

// Going through this many characters takes some tens of milliseconds.
constexpr std::size_t most_characters = 8'000'000;

// No letter has more cases than this.
constexpr std::size_t most_cases = 4;

template <typename Test>
bool any_transition(const Machine& machine, Test test) {
  return std::any_of(
      machine.states.begin(), machine.states.end(), [&](const State& state) {
        return std::any_of(state.transitions.begin(), state.transitions.end(), test);
      });
}

// Finds the last edge, and counts the characters of the sets up to there.
void measure(Sets& sets) {
  for (const CharSet* set : sets.all) {
    const Range top = set->ranges().back();
    const char32_t edge = top.last == max_character ? top.first : top.last + 1;
    sets.last_edge = std::max(sets.last_edge, edge);
  }
  std::size_t characters = 0;
  for (const CharSet* set : sets.all) {
    for (const Range range : set->ranges()) {
      characters += std::min(range.last, sets.last_edge) - range.first + 1;
    }
    sets.are_too_many |= characters > most_characters;
  }
}

}  // namespace

bool has_anchor(const Machine& machine, Anchors anchors) {
  return any_transition(machine,
                        [&](const Transition& way) { return way.anchors & anchors; });
}

bool is_anchored_at_start(const Machine& machine) {
  const std::vector<Transition>& first = machine.states[machine.start].transitions;
  return std::all_of(first.begin(), first.end(), [](const Transition& way) {
    return way.anchors & (anchor::text_start | anchor::resume);
  });
}

bool is_anchored_at_end(const Machine& machine) {
  return !any_transition(machine, [](const Transition& way) {
    return way.accepts() && !(way.anchors & anchor::text_end);
  });
}

bool has_more_transitions(const Machine& machine, std::size_t count) {
  return std::any_of(
      machine.states.begin(), machine.states.end(),
      [&](const State& state) { return state.transitions.size() > count; });
}

Sets sets_of(const Machine& machine) {
  static const CharSet newline({{'\n', '\n'}});
  static const CharSet word({{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}});
  Sets sets;
  // Many transitions may share one set. Only a large one is worth looking out for.
  std::set<const CharSet*> seen;
  Anchors anchors = 0;
  for (const State& state : machine.states) {
    for (const Transition& transition : state.transitions) {
      anchors |= transition.anchors;
      const CharSet* set = transition.set.get();
      if (!set || set->ranges().empty()) continue;
      const bool is_small = !letters_of(transition.set).empty();
      if (is_small || seen.insert(set).second) sets.all.push_back(set);
    }
  }
  if (anchors & (anchor::line_start | anchor::line_end)) sets.all.push_back(&newline);
  if (anchors & (anchor::boundary | anchor::no_boundary)) sets.all.push_back(&word);
  measure(sets);
  return sets;
}

std::u32string letters_of(const SharedSet& set) {
  std::u32string letters;
  if (!set) return letters;
  for (const Range range : set->ranges()) {
    if (letters.size() + range.last - range.first >= most_cases) return {};
    for (char32_t letter = range.first; letter <= range.last; ++letter) letters += letter;
  }
  return letters;
}

// Above ASCII we do not tell bytes apart.
Bytes bytes_of(const CharSet& set) {
  Bytes bytes;
  for (const Range range : set.ranges()) {
    const std::size_t first = std::min<char32_t>(range.first, 0x80);
    const std::size_t last = range.last < 0x80 ? range.last : 0xFF;
    bytes |= ~Bytes() << first & ~Bytes() >> (0xFF - last);
    if (last == 0xFF) break;
  }
  return bytes;
}

// A breadth-first search, backwards from the states that accept.
std::vector<std::size_t> distances_of(const Machine& machine) {
  std::vector<std::size_t> distances(machine.states.size(), too_far);
  std::vector<std::vector<StateId>> sources(machine.states.size());
  std::vector<StateId> queue;
  for (StateId state = 0; state < machine.states.size(); ++state) {
    for (const Transition& transition : machine.states[state].transitions) {
      if (transition.accepts()) distances[state] = 0;
      if (!transition.accepts()) sources[transition.target].push_back(state);
    }
    if (distances[state] == 0) queue.push_back(state);
  }
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const StateId source : sources[queue[next]]) {
      if (distances[source] != too_far) continue;
      distances[source] = distances[queue[next]] + 1;
      queue.push_back(source);
    }
  }
  return distances;
}

std::vector<const Transition*> first_transitions(const Machine& machine) {
  std::vector<const Transition*> first;
  for (const Transition& way : machine.states[machine.start].transitions)
    first.push_back(&way);
  return first;
}

std::vector<std::size_t> count_ways_in(const Machine& machine) {
  std::vector<std::size_t> ways_in(machine.states.size());
  ++ways_in[machine.start];
  for (const State& state : machine.states) {
    for (const Transition& transition : state.transitions) {
      if (!transition.accepts()) ++ways_in[transition.target];
    }
  }
  return ways_in;
}

Anchors mirrored(Anchors anchors) {
  Anchors result = anchors & (anchor::boundary | anchor::no_boundary);
  if (anchors & anchor::text_start) result |= anchor::text_end;
  if (anchors & anchor::text_end) result |= anchor::text_start;
  if (anchors & anchor::line_start) result |= anchor::line_end;
  if (anchors & anchor::line_end) result |= anchor::line_start;
  return result;
}

std::uint32_t renumber(std::vector<std::uint32_t>& labels) {
  std::vector<std::uint32_t> numbers(*std::max_element(labels.begin(), labels.end()) + 1);
  std::uint32_t next = 1;
  for (std::uint32_t& label : labels) {
    if (numbers[label] == 0) numbers[label] = next++;
    label = numbers[label];
  }
  return next;
}

}  // namespace rx
