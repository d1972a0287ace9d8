#include "dfa/alphabet.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>

namespace rx {
namespace {

// Each different set in the machine, once.
std::vector<const CharSet*> sets_of(const Machine& machine) {
  const auto is_before = [](const CharSet* a, const CharSet* b) {
    return a != b && std::lexicographical_compare(
                         a->ranges().begin(), a->ranges().end(), b->ranges().begin(),
                         b->ranges().end(), [](Range x, Range y) {
                           return std::tie(x.first, x.last) < std::tie(y.first, y.last);
                         });
  };
  std::set<const CharSet*, decltype(is_before)> sets(is_before);
  for (const State& state : machine.states) {
    for (const Transition& transition : state.transitions) {
      if (transition.set) sets.insert(transition.set.get());
    }
  }
  return {sets.begin(), sets.end()};
}

}  // namespace

Alphabet::Alphabet(const Machine& machine) {
  const CharSet end({{end_of_text, end_of_text}});
  const CharSet newline({{'\n', '\n'}});
  const CharSet word({{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}});
  for (const State& state : machine.states) {
    for (const Transition& way : state.transitions) has_anchors_ |= way.anchors != 0;
  }
  std::vector<const CharSet*> sets = sets_of(machine);
  sets.push_back(&end);
  if (has_anchors_) sets.insert(sets.end(), {&newline, &word});

  starts_ = {0};
  for (const CharSet* set : sets) {
    for (const Range range : set->ranges()) {
      starts_.push_back(range.first);
      starts_.push_back(std::min<char32_t>(range.last + 1, end_of_text));
    }
  }
  std::sort(starts_.begin(), starts_.end());
  starts_.erase(std::unique(starts_.begin(), starts_.end()), starts_.end());
  split_by(sets);
  number_symbols();
  fill_table(0x800);
}

std::size_t Alphabet::stretch_of(char32_t character) const {
  const auto after = std::upper_bound(starts_.begin(), starts_.end(), character);
  return after - starts_.begin() - 1;
}

// All stretches begin as one symbol. Each set then splits every symbol into the part that
// is inside it, which gets a new number, and the part that is not.
void Alphabet::split_by(const std::vector<const CharSet*>& sets) {
  symbols_.assign(starts_.size(), 0);
  std::vector<Symbol> inside{0};  // by symbol: what its inside part was last called
  std::size_t work = 0;
  for (const CharSet* set : sets) {
    const std::size_t first_new = inside.size();
    for (const Range range : set->ranges()) {
      for (std::size_t at = stretch_of(range.first); at <= stretch_of(range.last); ++at) {
        if (inside[symbols_[at]] < first_new) {
          inside[symbols_[at]] = static_cast<Symbol>(inside.size());
          inside.push_back(0);
        }
        symbols_[at] = inside[symbols_[at]];
        ++work;
      }
    }
    // A symbol for each stretch is wasteful, but never wrong.
    if (work > 2'000'000) return std::iota(symbols_.begin(), symbols_.end(), 0);
  }
}

// Closes the gaps that splitting left in the numbers.
void Alphabet::number_symbols() {
  std::vector<Symbol> numbers(*std::max_element(symbols_.begin(), symbols_.end()) + 1);
  for (std::size_t at = 0; at < starts_.size(); ++at) {
    Symbol& number = numbers[symbols_[at]];  // counting from 1, so that 0 is "none yet"
    if (number == 0) {
      examples_.push_back(starts_[at]);
      number = static_cast<Symbol>(examples_.size());
    }
    symbols_[at] = number - 1;
  }
}

void Alphabet::fill_table(char32_t size) {
  table_.clear();
  table_.reserve(size);
  for (std::size_t at = 0; starts_[at] < size; ++at) {
    table_.resize(std::min(starts_[at + 1], size), symbols_[at]);
  }
}

}  // namespace rx
