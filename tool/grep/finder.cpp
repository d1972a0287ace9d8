#include "grep/finder.hpp"

#include <utility>

#include "display/visible.hpp"
#include "reading/encodings.hpp"

namespace rx::tool {

// In bytes. The plain runner reads so many in about the time that caches take to fill.
constexpr std::size_t long_line = 1000;

Finder::Finder(std::string pattern, const Options& options, Extent extent)
    : pattern_(std::move(pattern)),
      options_(options),
      extent_(extent),
      regex_(compile_regex(pattern_, options)) {}

void Finder::check_limits() const {
  if (extent_ == Extent::word) fenced(true);
}

bool Finder::matches(std::string_view line) {
  if (extent_ == Extent::word) return find(line, 0).has_value();
  return extent_ == Extent::line ? regex_->full_match(line) : regex_->is_match(line);
}

std::optional<Match> Finder::next(std::string_view line, std::size_t from) {
  while (from < line.size()) {
    const std::optional<Match> match = find(line, from);
    if (!match || !match->text.empty()) return match;
    if (match->end == line.size()) break;
    from = match->end + first_character(line.substr(match->end)).size;
  }
  return std::nullopt;
}

// The letters of every script make a large machine, too large to have one for each
// pattern of a list. So a search allows too much, which is harmless if what it finds is a
// word anyway. If not, the fences learn the letters that were in the way.
std::optional<Match> Finder::find(std::string_view line, std::size_t from) {
  std::optional<Match> match = regex_->find(line, from);
  if (extent_ != Extent::word) return match;
  for (bool is_fenced = false; match; is_fenced = true) {
    const std::optional<Range> letters = word_beside(line, {match->begin, match->end});
    if (!letters) break;
    if (is_fenced) {
      letters_ += escape_for(letters->first) + "-" + escape_for(letters->last);
      fenced_at_start_ = fenced_later_ = nullptr;
    }
    match = find_fenced(line, match->begin);
  }
  return match;
}

std::optional<Match> Finder::find_fenced(std::string_view line, std::size_t from) {
  if (is_frugal_ && line.size() > long_line) {
    is_frugal_ = false;
    fenced_at_start_ = fenced_later_ = nullptr;
  }
  SharedRegex& regex = from == 0 ? fenced_at_start_ : fenced_later_;
  if (!regex) regex = fenced(from == 0);
  // A word at `from` has the character before it as its fence.
  if (from > 0) from -= last_character(line.substr(0, from)).size;
  const std::optional<Captures> found = regex->captures(line, from);
  return found ? (*found)[1] : std::nullopt;
}

// We have no lookaround, and \b is ASCII, so the neighbours are part of the match. The
// group has a name, since the textbook dialect captures no other.
SharedRegex Finder::fenced(bool at_start) const {
  const std::string fence = "[^" + letters_ + "]";
  const std::string before = at_start ? R"((?:\A|)" + fence + ")" : fence;
  const std::string after = "(?:" + fence + R"(|\z))";
  Options options = options_;
  if (is_frugal_) options.fast_paths = false;
  return compile_regex(before + "(?<the_word_of_rx_grep>" + pattern_ + ")" + after,
                       options);
}

}  // namespace rx::tool
