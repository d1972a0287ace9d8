#include "grep/matcher.hpp"

#include <algorithm>
#include <span>
#include <utility>

namespace rx::tool {
namespace {

// In bytes. A longer pattern is likely to be past the engine's limit on states.
constexpr std::size_t longest_joined = 200'000;

// Whether a pattern might tell a line alone from the same line among others. A wrong yes
// only costs speed, so a glance at the pattern's text is enough. No stage has lookaround,
// but a reader's engine may.
bool may_see_ends_of_text(std::string_view pattern) {
  for (const std::string_view sign :
       {"\\A", "\\z", "\\G", "(?=", "(?!", "(?<=", "(?<!"}) {
    if (pattern.find(sign) != std::string_view::npos) return true;
  }
  for (std::size_t at = pattern.find("(?"); at != std::string_view::npos;
       at = pattern.find("(?", at + 1)) {
    const std::size_t after_flags = pattern.find_first_not_of("imsU", at + 2);
    if (after_flags < pattern.size() && pattern[after_flags] == '-') return true;
  }
  return false;
}

std::string either_of(std::span<const std::string_view> patterns) {
  std::string joined;
  for (const std::string_view pattern : patterns) {
    // A flag such as (?i) must not reach the alternatives after its own.
    const bool wrap = patterns.size() > 1 && pattern.find("(?") != std::string::npos;
    joined.append(wrap ? "(?:" : "").append(pattern).append(wrap ? ")|" : "|");
  }
  joined.pop_back();
  return joined;
}

}  // namespace

Matcher::Matcher(std::vector<Alternative> alternatives, const Options& options,
                 Extent extent)
    : alternatives_(std::move(alternatives)), options_(options), extent_(extent) {
  if (alternatives_.size() > PatternIndex::long_list) {
    index_.emplace(alternatives_, options_, extent_);
  }
  std::vector<std::string_view> rest;
  for (std::size_t index = 0; index < alternatives_.size(); ++index) {
    if (!index_ || index_->is_weak(index)) rest.emplace_back(alternatives_[index].text);
  }
  if (!rest.empty()) join(rest);
  selects_by_index_ = rest.size() < alternatives_.size();
  if (joined_.size() == 1 && !selects_by_index_ &&
      std::none_of(rest.begin(), rest.end(), may_see_ends_of_text)) {
    hint_ = &joined_[0].regex();
  }
}

// Where the engine refuses the patterns as one, as it does past a limit or for two groups
// of one name, each half is tried.
void Matcher::join(const std::vector<std::string_view>& patterns) {
  std::vector<std::span<const std::string_view>> waiting = {patterns};
  while (!waiting.empty()) {
    const std::span<const std::string_view> part = waiting.back();
    waiting.pop_back();
    const std::string pattern = either_of(part);
    try {
      if (part.size() == 1 || pattern.size() <= longest_joined) {
        Finder finder(pattern, options_, extent_);
        finder.check_limits();
        joined_.push_back(std::move(finder));
        continue;
      }
    } catch (const BadPattern&) {
      if (part.size() == 1) throw;
    }
    waiting.push_back(part.subspan(part.size() / 2));
    waiting.push_back(part.first(part.size() / 2));
  }
}

bool Matcher::matches(std::string_view line) {
  for (Finder& finder : joined_) {
    if (finder.matches(line)) return true;
  }
  return selects_by_index_ && index_->matches(line);
}

void Matcher::each_match(std::string_view line,
                         const std::function<void(const Match&)>& report) {
  if (extent_ == Extent::line) {
    if (!line.empty()) report({0, line.size(), line});
  } else if (alternatives_.size() > 1) {
    // In a joined regex, the order of the patterns would choose between their matches.
    if (!index_) index_.emplace(alternatives_, options_, extent_);
    index_->each_match(line, report);
  } else if (extent_ == Extent::word) {
    for (std::size_t from = 0; const auto match = joined_[0].next(line, from);) {
      report(*match);
      from = match->end;
    }
  } else {
    joined_[0].regex().find_all(line, [&](const Match& match) {
      if (!match.text.empty()) report(match);
    });
  }
}

}  // namespace rx::tool
