#include "grep/matcher.hpp"

#include <algorithm>
#include <utility>

#include "display/visible.hpp"
#include "grep/words.hpp"

namespace rx::tool {
namespace {

// Whether a pattern might tell a line alone from the same line among others. A wrong yes
// only costs speed, so a glance at the pattern's text is enough. No stage has lookaround,
// but a reader's engine may.
bool may_see_ends_of_text(const Alternative& alternative) {
  const std::string_view pattern = alternative.text;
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

// Calls `compile` with alternatives `first` to `last` as one pattern. Where the engine
// refuses that, as it does past a limit or for two groups of one name, each half is
// tried.
void compile_joined(const std::vector<Alternative>& alternatives, std::size_t first,
                    std::size_t last,
                    const std::function<void(const std::string&)>& compile) {
  std::vector<std::pair<std::size_t, std::size_t>> waiting = {{first, last}};
  while (first != last && !waiting.empty()) {
    const auto [begin, end] = waiting.back();
    waiting.pop_back();
    std::string pattern;
    for (std::size_t index = begin; index < end; ++index) {
      const std::string& text = alternatives[index].text;
      // A flag such as (?i) must not reach the alternatives after its own.
      const bool fenced = end - begin > 1 && text.find("(?") != std::string::npos;
      pattern.append(index > begin ? "|" : "").append(fenced ? "(?:" + text + ")" : text);
    }
    try {
      compile(pattern);
    } catch (const BadPattern&) {
      if (end - begin == 1) throw;
      waiting.emplace_back((begin + end) / 2, end);
      waiting.emplace_back(begin, (begin + end) / 2);
    }
  }
}

std::optional<Match> next_not_empty(const Finder& finder, std::string_view line,
                                    std::size_t from) {
  while (from < line.size()) {
    const std::optional<Match> match = finder(line, from);
    if (!match || !match->text.empty()) return match;
    if (match->end == line.size()) break;
    from = match->end + first_glyph(line.substr(match->end)).size;
  }
  return std::nullopt;
}

bool comes_first(const std::optional<Match>& a, const std::optional<Match>& b) {
  return a && (!b || a->begin < b->begin || (a->begin == b->begin && a->end > b->end));
}

}  // namespace

Matcher::Matcher(std::vector<Alternative> alternatives, const Options& options,
                 Extent extent)
    : alternatives_(std::move(alternatives)), options_(options), extent_(extent) {
  // The plain strings go first, the longest first, so that their branch prefers it.
  std::sort(alternatives_.begin(), alternatives_.end(),
            [](const auto& a, const auto& b) { return a.length > b.length; });
  const auto add = [&](const std::string& text) {
    regexes_.push_back(compile_regex(text, options_));
  };
  compile_joined(alternatives_, 0, alternatives_.size(), add);
  if (regexes_.size() == 1 &&
      std::none_of(alternatives_.begin(), alternatives_.end(), may_see_ends_of_text)) {
    hint_ = regexes_[0];
  }
  if (extent_ != Extent::word) return;
  regexes_.clear();
  compile_joined(alternatives_, 0, alternatives_.size(),
                 [&](const std::string& text) { add(as_word(text)); });
}

bool Matcher::matches(std::string_view line) const {
  return std::any_of(regexes_.begin(), regexes_.end(), [&](const SharedRegex& regex) {
    return extent_ == Extent::line ? regex->full_match(line) : regex->is_match(line);
  });
}

// The plain strings can share a finder. Any other pattern has its own, or the order of
// the patterns would choose between their matches.
void Matcher::make_finders() {
  const auto add = [&](const std::string& text) {
    if (extent_ == Extent::word) return finders_.push_back(word_finder(text, options_));
    finders_.emplace_back([regex = compile_regex(text, options_)](auto line, auto from) {
      return regex->find(line, from);
    });
  };
  std::size_t index = 0;
  while (index < alternatives_.size() && alternatives_[index].length) ++index;
  compile_joined(alternatives_, 0, index, add);
  for (; index < alternatives_.size(); ++index) {
    compile_joined(alternatives_, index, index + 1, add);
  }
}

void Matcher::each_match(std::string_view line,
                         const std::function<void(const Match&)>& report) {
  if (extent_ == Extent::line) {
    if (!line.empty()) report({0, line.size(), line});
    return;
  }
  if (extent_ == Extent::any_part && alternatives_.size() == 1) {
    return regexes_[0]->find_all(line, [&](const Match& match) {
      if (!match.text.empty()) report(match);
    });
  }
  if (finders_.empty()) make_finders();
  std::vector<std::optional<Match>> next;  // For each finder.
  next.reserve(finders_.size());
  for (const Finder& finder : finders_) next.push_back(next_not_empty(finder, line, 0));
  while (const auto best = *std::min_element(next.begin(), next.end(), comes_first)) {
    report(*best);
    for (std::size_t index = 0; index < next.size(); ++index) {
      if (!next[index] || next[index]->begin >= best->end) continue;
      next[index] = next_not_empty(finders_[index], line, best->end);
    }
  }
}

}  // namespace rx::tool
