/// @file
/// Ties the parts together: a pattern becomes a tree, the tree a machine, and the runner
/// takes that machine over a text.
#include <rx/regex.hpp>

#include "fast_paths.hpp"
#include "machine/compiler.hpp"
#include "machine/reducers.hpp"
#include "match/replacement.hpp"
#include "match/runner.hpp"
#include "syntax/parser.hpp"
#include "text/utf8.hpp"

namespace rx {

/// What all copies of a Regex share.
struct Engine {
  Machine machine;  ///< The compiled pattern.
  FastPath fast_path;  ///< A quicker way to the same answers, if there is one.

  /// Compiles `pattern`.
  Engine(std::string_view pattern, const Options& options)
      : machine(reduce(compile(parse(pattern, options)), reducers_for(options))) {
    if (options.fast_paths && options.reduce_epsilons) fast_path = fast_path_for(machine);
  }

  /// Every search comes through here.
  std::optional<Span> run(const Search& search) const {
    if (search.from > search.text.size()) return std::nullopt;
    if (fast_path) return fast_path(search);
    return Runner(machine, search).run();
  }

  /// Runs `search`, and describes what it finds in `match`.
  std::optional<Span> find(const Search& search, Match& match) const {
    const std::optional<Span> span = run(search);
    if (span) match = {span->begin, span->end, span->of(search.text)};
    return span;
  }

  /// Runs `search`, with its slots pointed at `captures`.
  std::optional<Span> find(Search& search, Captures& captures) const {
    captures.slots_.resize(2 * (machine.group_count + 1));
    search.slots = captures.slots_;
    const std::optional<Span> span = run(search);
    if (!span) return std::nullopt;
    captures.slots_[0] = span->begin;
    captures.slots_[1] = span->end;
    captures.text_ = search.text;
    captures.names_ = machine.group_names;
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
  if (!engine_->find({.text = text, .from = from}, match)) return std::nullopt;
  return match;
}

template <typename Result>
typename Matches<Result>::Iterator& Matches<Result>::Iterator::operator++() {
  Search search{.text = text_, .from = end_ == std::string_view::npos ? 0 : end_};
  std::optional<Span> span = engine_->find(search, current_);
  if (span && span->end == end_) {
    // An empty match where the last one ended: we would find it again for ever.
    search.from += end_ < text_.size() ? decode(text_, end_).size : 1;
    search.at_resume = false;
    span = engine_->find(search, current_);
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
  if (!engine_->find(search, captures)) return std::nullopt;
  return captures;
}

std::optional<Match> Captures::operator[](std::string_view name) const {
  const std::optional<std::size_t> group = group_called(names_, name);
  return group ? (*this)[*group] : std::nullopt;
}

std::string Regex::replace_all(std::string_view text,
                               std::string_view replacement) const {
  const std::vector<Piece> pieces = parse_replacement(replacement, engine_->machine);
  std::string result;
  std::size_t copied = 0;
  for (const Captures& captures : captures_all(text)) {
    result += text.substr(copied, captures[0]->begin - copied);
    append_replacement(pieces, captures, result);
    copied = captures[0]->end;
  }
  result += text.substr(copied);
  return result;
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
