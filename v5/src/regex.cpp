/// @file
/// The public functions, each of which puts a search to the engine.
#include <rx/regex.hpp>

#include <array>

#include "engine.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Runs searches, and gives their results the form that the caller wants.
struct Searches {
  const Engine& engine;  ///< What does the searching.

  /// The engine may assume that `from` is within the text.
  std::optional<Span> run(const Search& search) const {
    if (search.from > search.text.size()) return std::nullopt;
    return engine.run(search);
  }

  /// Runs `search`, and describes what it finds in `match`.
  std::optional<Span> find(const Search& search, Match& match) const {
    const std::optional<Span> span = run(search);
    if (span) match = {span->begin, span->end, span->of(search.text)};
    return span;
  }

  /// Runs `search`, and describes what it finds in `captures`.
  std::optional<Span> find(Search& search, Captures& captures) const {
    // Most searches fail. So until there is a match, a few slots can wait on the stack.
    std::array<std::size_t, 64> few;
    const std::size_t count = 2 * (engine.machine.group_count + 1);
    const bool use_few = captures.slots_.empty() && count <= few.size();
    if (!use_few) captures.slots_.resize(count);
    search.slots = {use_few ? few.data() : captures.slots_.data(), count};
    std::optional<Span> span = run(search);
    search.slots = {};
    if (!span) return span;
    if (use_few) captures.slots_.assign(few.data(), few.data() + count);
    captures.slots_[0] = span->begin;
    captures.slots_[1] = span->end;
    captures.text_ = search.text;
    captures.names_ = engine.machine.group_names;
    return span;
  }
};

Regex::Regex(std::string_view pattern, Options options)
    : engine_(std::make_shared<Engine>(pattern, options)) {}

std::variant<Regex, SyntaxError> Regex::try_compile(std::string_view pattern,
                                                    Options options) {
  try {
    return Regex(pattern, options);
  } catch (const SyntaxError& error) {
    return error;
  }
}

bool Regex::is_match(std::string_view text) const {
  return engine_->run({.text = text, .any_will_do = true}).has_value();
}

bool Regex::full_match(std::string_view text) const {
  return engine_->run({.text = text, .whole = true}).has_value();
}

std::optional<Match> Regex::find(std::string_view text, std::size_t from) const {
  Match match;
  if (!Searches{*engine_}.find({.text = text, .from = from}, match)) return std::nullopt;
  return match;
}

template <typename Result>
typename Matches<Result>::Iterator& Matches<Result>::Iterator::operator++() {
  Search search{.text = text_, .from = end_ == std::string_view::npos ? 0 : end_};
  std::optional<Span> span = Searches{*engine_}.find(search, current_);
  if (span && span->end == end_) {
    // An empty match where the last one ended: we would find it again for ever.
    search.from += end_ < text_.size() ? decode(text_, end_).size : 1;
    search.at_resume = false;
    span = Searches{*engine_}.find(search, current_);
  }
  end_ = span ? span->end : std::string_view::npos;
  return *this;
}

/// @cond
template class Matches<Match>;
template class Matches<Captures>;
/// @endcond

std::optional<Captures> Regex::captures(std::string_view text, std::size_t from) const {
  Search search{.text = text, .from = from};
  Captures captures;
  if (!Searches{*engine_}.find(search, captures)) return std::nullopt;
  return captures;
}

std::optional<Match> Captures::operator[](std::string_view name) const {
  const std::optional<std::size_t> group = group_called(names_, name);
  return group ? (*this)[*group] : std::nullopt;
}

std::variant<std::string, std::invalid_argument> Regex::try_replace_all(
    std::string_view text, std::string_view replacement) const {
  try {
    return replace_all(text, replacement);
  } catch (const std::invalid_argument& error) {
    return error;
  }
}

}  // namespace rx
