#include "dfa/dfa.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace rx {

/// About how many bytes an entry of a map takes, beside what it points to.
constexpr std::size_t overhead = 128;

/// As many rows as a Row can number, less some room for start() to add its own.
constexpr std::size_t most_rows = 65'000;

bool Dfa::Key::operator<(const Key& other) const {
  const auto rank = [](const Key& key) {
    return std::tuple(key.threads.size(), key.eldest, key.goal, key.before, key.at_resume,
                      key.younger);
  };
  return rank(*this) != rank(other) ? rank(*this) < rank(other) : threads < other.threads;
}

Dfa::Dfa(const Machine& machine, const Alphabet& alphabet, std::size_t budget)
    : machine_(machine),
      alphabet_(alphabet),
      budget_(budget),
      columns_(alphabet.size()),
      claimed_(machine.states.size()) {}

Row Dfa::add_start(Goal goal, CharKind before, bool at_resume) {
  Key key{.goal = goal, .before = before, .at_resume = at_resume};
  if (goal != Goal::Leftmost) {
    key.threads = {machine_.start};
    key.eldest = 1;
  }
  return row_of(std::move(key));
}

// The row of `key`, added if it is new.
Row Dfa::row_of(Key key) {
  if (!alphabet_.has_anchors()) {  // Then these would only tell equal rows apart.
    key.before = CharKind::Other;
    key.at_resume = false;
  }
  const auto [entry, is_new] =
      rows_.try_emplace(std::move(key), static_cast<Row>(keys_.size()));
  if (is_new) {
    keys_.push_back(&entry->first);
    for (std::vector<Step>& column : columns_) column.emplace_back();
    // A column doubles as it grows, so up to half of it is spare.
    bytes_ += 2 * alphabet_.size() * sizeof(Step) +
              entry->first.threads.capacity() * sizeof(StateId) + overhead;
  }
  return entry->second;
}

Step Dfa::learn(Row row, Symbol symbol, std::size_t covered) {
  Key next;
  std::uint16_t flags = step(*keys_[row], symbol, next);
  if (bytes_ < budget_ && keys_.size() < most_rows) {
    const Step learnt{flags, row_of(std::move(next))};
    return columns_[symbol][row] = learnt;
  }
  const std::size_t mileage = mileage_ + covered;
  // Making a row costs several of the runner's steps, so it must be used several times.
  if (mileage < mileage_when_empty_ + 10 * keys_.size()) flags |= Step::thrashing;
  mileage_when_empty_ = mileage;
  forget();
  return {flags, row_of(std::move(next))};
}

void Dfa::forget() {
  for (std::vector<Step>& column : columns_) column = std::vector<Step>();
  rows_.clear();
  keys_.clear();
  openings_.clear();
  starts_ = {};
  bytes_ = 0;
}

// The runner's step, from `key` to `next`. Returns its flags.
std::uint16_t Dfa::step(const Key& key, Symbol symbol, Key& next) {
  const char32_t character = alphabet_.example(symbol);
  const CharKind after = character == end_of_text ? CharKind::Edge : kind_of(character);
  const Anchors anchors =
      anchors_between(key.before, after) | (key.at_resume ? anchor::resume : 0);
  next = {.goal = key.goal, .before = after, .younger = key.younger};
  if (machine_.has_epsilons) walk_.begin_step(character, anchors);

  std::uint16_t flags = 0;
  const std::size_t count = key.threads.size();
  for (std::size_t index = 0; index < count + (key.goal == Goal::Leftmost); ++index) {
    const bool is_new = index == count;
    if (is_new && next.threads.empty()) flags |= Step::fresh;
    const bool is_eldest = index < key.eldest || (flags & Step::fresh);
    const StateId state = is_new ? machine_.start : key.threads[index];
    const bool accepted = move(ways_from(state, symbol), character, anchors, next);
    if (is_eldest) next.eldest = next.threads.size();
    if (!accepted) continue;
    flags |= Step::matched;
    next.younger = !is_eldest;
    if (key.goal == Goal::Longest) continue;
    next.goal = Goal::Anchored;  // No more threads start, and those behind are dropped.
    break;
  }

  for (const StateId state : next.threads) claimed_[state] = false;
  const bool starting = next.goal == Goal::Leftmost && character != end_of_text;
  if (next.threads.empty()) flags |= starting ? Step::idle : Step::done;
  return next.younger ? flags | Step::younger : flags;
}

// The transitions for a thread to try. The start's are cut down to what `symbol` can use:
// a thread starts in nearly every step, and a list of words has one for each word.
const State& Dfa::ways_from(StateId state, Symbol symbol) {
  if (machine_.has_epsilons) return walk_.exits_of(state);
  if (state != machine_.start) return machine_.states[state];
  const auto [entry, is_new] = openings_.try_emplace(symbol);
  if (!is_new) return entry->second;
  std::vector<Transition>& kept = entry->second.transitions;
  for (const Transition& way : machine_.states[state].transitions) {
    if (!way.accepts() && !way.consumes(alphabet_.example(symbol))) continue;
    kept.push_back({.target = way.target, .set = way.set, .anchors = way.anchors});
  }
  bytes_ += kept.capacity() * sizeof(Transition) + overhead;
  return entry->second;
}

// Adds the survivors of one thread to `next`, and returns whether it accepts.
bool Dfa::move(const State& state, char32_t character, Anchors anchors, Key& next) {
  bool accepted = false;
  for (const Transition& transition : state.transitions) {
    if (!is_subset(transition.anchors, anchors)) continue;
    if (transition.accepts()) {
      accepted = true;
      if (next.goal != Goal::Longest) break;
    } else if (transition.consumes(character) && !claimed_[transition.target]) {
      claimed_[transition.target] = true;
      next.threads.push_back(transition.target);
    }
  }
  return accepted;
}

}  // namespace rx
