#include "grep/pattern_index.hpp"

#include <algorithm>
#include <utility>

#include "grep/keys.hpp"
#include "reading/encodings.hpp"

namespace rx::tool {
namespace {

// Each has caches of some tens of kilobytes. Past this many, they are all dropped.
constexpr std::size_t most_finders = 10'000;

// Such a pattern is compiled at once, so that it is refused whatever the files hold.
bool may_be_past_a_limit(const std::string& pattern) {
  return pattern.size() > 1000 || pattern.find('{') != std::string::npos;
}

}  // namespace

PatternIndex::PatternIndex(const std::vector<Alternative>& alternatives,
                           const Options& options, Extent extent)
    : alternatives_(alternatives),
      options_(options),
      extent_(extent),
      entries_(alternatives.size()) {
  KeyChooser chooser(cases_);
  std::vector<Key> keys;
  for (std::size_t pattern = 0; pattern < alternatives.size(); ++pattern) {
    const auto& [text, plain] = alternatives[pattern];
    if (alternatives.size() > long_list && plain && !plain->empty()) {
      entries_[pattern].is_plain = true;
      cases_.learn(*plain);
      cases_.sketch(*plain, sketch_);
      keys.push_back({sketch_, pattern});
      continue;
    }
    if (may_be_past_a_limit(text)) Finder(text, options, extent).check_limits();
    const Keys chosen = chooser.choose(read_syntax(text, options));
    entries_[pattern].is_weak = chosen.are_weak();
    for (const std::string& key : chosen.any_of) {
      key.empty() ? keyless_.push_back(pattern) : keys.push_back({key, pattern});
    }
  }
  table_ = KeyTable(keys);
}

// Begins a line, and does as KeyTable::any_in, but gives the places in bytes.
template <typename Visit>
bool PatternIndex::any_key_in(std::string_view line, const Visit& visit) {
  ++line_count_;
  if (finder_count_ > most_finders) {
    for (Entry& entry : entries_) entry.finder.reset();
    finder_count_ = 0;
  }
  cases_.sketch(line, sketch_);
  const bool are_places_bytes = sketch_.size() == line.size();
  std::string_view rest = line;
  std::size_t passed = 0;  // Characters before `rest`.
  return table_.any_in(sketch_, [&](std::size_t place, std::size_t pattern) {
    if (are_places_bytes) return visit(place, pattern);
    for (; passed < place; ++passed) take_character(rest);
    return visit(line.size() - rest.size(), pattern);
  });
}

bool PatternIndex::matches(std::string_view line) {
  return any_key_in(line, [&](std::size_t begin, std::size_t pattern) {
    if (entries_[pattern].is_plain) return plain_match(pattern, line, begin).has_value();
    Finder* finder = is_weak(pattern) ? nullptr : finder_not_yet_run(pattern);
    return finder != nullptr && finder->matches(line);
  });
}

void PatternIndex::each_match(std::string_view line,
                              const std::function<void(const Match&)>& report) {
  // The candidates are a heap, with the leftmost and then the longest on top.
  const auto loses = [](const Candidate& a, const Candidate& b) {
    return std::pair(a.match.begin, b.match.end) > std::pair(b.match.begin, a.match.end);
  };
  const auto add = [&](const std::optional<Match>& match, Finder* finder) {
    if (!match) return;
    candidates_.push_back({*match, finder});
    std::push_heap(candidates_.begin(), candidates_.end(), loses);
  };
  const auto try_pattern = [&](std::size_t begin, std::size_t pattern) {
    if (entries_[pattern].is_plain) {
      add(plain_match(pattern, line, begin), nullptr);
    } else if (Finder* finder = finder_not_yet_run(pattern)) {
      add(finder->next(line, 0), finder);
    }
    return false;
  };
  candidates_.clear();
  any_key_in(line, try_pattern);
  for (const std::size_t pattern : keyless_) try_pattern(0, pattern);

  for (std::size_t from = 0; !candidates_.empty();) {
    std::pop_heap(candidates_.begin(), candidates_.end(), loses);
    const Candidate best = candidates_.back();
    candidates_.pop_back();
    if (best.match.begin >= from) {
      report(best.match);
      from = best.match.end;
    }
    if (best.finder != nullptr) add(best.finder->next(line, from), best.finder);
  }
}

std::optional<Match> PatternIndex::plain_match(std::size_t pattern, std::string_view line,
                                               std::size_t begin) const {
  const std::string& plain = *alternatives_[pattern].plain;
  const std::string_view rest = line.substr(begin);
  std::optional<std::size_t> size = plain.size();
  if (!rest.starts_with(plain)) {
    size = options_.ignore_case ? cases_.size_of_start(rest, plain) : std::nullopt;
  }
  if (!size || !has_extent(extent_, line, {begin, begin + *size})) return std::nullopt;
  return Match{begin, begin + *size, rest.substr(0, *size)};
}

// A pattern is run on a line once, however often its keys are there.
Finder* PatternIndex::finder_not_yet_run(std::size_t pattern) {
  Entry& entry = entries_[pattern];
  if (std::exchange(entry.last_line, line_count_) == line_count_) return nullptr;
  if (!entry.finder) {
    entry.finder =
        std::make_unique<Finder>(alternatives_[pattern].text, options_, extent_);
    if (entries_.size() > long_list) entry.finder->be_frugal();
    ++finder_count_;
  }
  return entry.finder.get();
}

}  // namespace rx::tool
