#include "machine/survey.hpp"

#include <algorithm>
#include <set>

namespace rx {
namespace {

// This many steps take some tens of milliseconds.
constexpr std::size_t most_steps = 8'000'000;

// No letter has more cases than this.
constexpr std::size_t most_cases = 4;

template <typename Test>
bool any_transition(const Machine& machine, Test test) {
  return std::any_of(
      machine.states.begin(), machine.states.end(), [&](const State& state) {
        return std::any_of(state.transitions.begin(), state.transitions.end(), test);
      });
}

// Whether `set` has no more characters than a letter has cases.
bool is_small(const CharSet& set) {
  std::size_t count = 0;
  for (const Range range : set.ranges()) {
    count += range.last - range.first + 1;
    if (count > most_cases) return false;
  }
  return true;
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

bool accepts_last(const Machine& machine) {
  return std::all_of(
      machine.states.begin(), machine.states.end(), [](const State& state) {
        return std::is_partitioned(state.transitions.begin(), state.transitions.end(),
                                   [](const Transition& way) { return !way.accepts(); });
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
      if (set && (is_small(*set) || seen.insert(set).second)) sets.push_back(set);
    }
  }
  if (anchors & (anchor::line_start | anchor::line_end)) sets.push_back(&newline);
  if (anchors & (anchor::boundary | anchor::no_boundary)) sets.push_back(&word);
  return sets;
}

bool are_too_many(const Sets& sets, std::size_t interval_count) {
  std::size_t large_count = 0;
  for (const CharSet* set : sets) large_count += is_small(*set) ? 0U : 1U;
  return large_count > most_steps / interval_count;
}

std::u32string letters_of(const SharedSet& set) {
  std::u32string letters;
  if (!set || !is_small(*set)) return letters;
  for (const Range range : set->ranges()) {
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

std::size_t literal_size_of(const Machine& machine, std::size_t most) {
  StateId state = machine.start;
  for (std::size_t size = 0; size <= most;) {
    const std::vector<Transition>& ways = machine.states[state].transitions;
    if (ways.size() != 1 || ways[0].anchors != 0 || ways[0].is_epsilon()) break;
    if (ways[0].accepts()) return size;
    const std::vector<Range>& ranges = ways[0].set->ranges();
    // A fingerprint stops at a set of many ranges, and at one that takes bad bytes.
    if (ranges.empty() || ranges.size() > 8) break;
    const char32_t last = ranges.back().last;
    if (last >= 0x80 && (last != ranges[0].first || last == replacement_character)) break;
    size += last < 0x80 ? 1U : last < 0x800 ? 2U : last < 0x10000 ? 3U : 4U;
    state = ways[0].target;
  }
  return 0;
}

std::vector<const Transition*> first_transitions(const Machine& machine) {
  std::vector<const Transition*> first;
  for (const Transition& way : machine.states[machine.start].transitions)
    first.push_back(&way);
  return first;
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
