// Lets the command search with this engine.
#include "groups.hpp"
#include "terms.hpp"

namespace rx::fitting {
namespace {

std::optional<tool::Match> match_of(const std::optional<Match>& match) {
  if (!match) return std::nullopt;
  return tool::Match{match->begin, match->end, match->text};
}

template <typename Groups>
tool::Captures captures_of(const Groups& groups) {
  tool::Captures all(groups.size());
  for (std::size_t index = 0; index < all.size(); ++index)
    all[index] = match_of(groups[index]);
  return all;
}

class FittedRegex : public tool::Regex {
 public:
  FittedRegex(std::string_view pattern, Options options)
      : pattern_(pattern), options_(options), regex_(pattern, options) {}

  bool is_match(std::string_view text) const override { return regex_.is_match(text); }

  bool full_match(std::string_view text) const override {
    return regex_.full_match(text);
  }

  std::optional<tool::Match> find(std::string_view text,
                                  std::size_t from) const override {
    return match_of(regex_.find(text, from));
  }

  void find_all(std::string_view text,
                const std::function<void(const tool::Match&)>& report) const override {
    for (const Match& match : regex_.find_all(text)) report(*match_of(match));
  }

  std::optional<tool::Captures> captures(std::string_view text,
                                         std::size_t from) const override {
    const std::optional<Captures> found = regex_.captures(text, from);
    if (!found) return std::nullopt;
    return captures_of(*found);
  }

  void captures_all(
      std::string_view text,
      const std::function<void(const tool::Captures&)>& report) const override {
    for (const Captures& found : regex_.captures_all(text)) report(captures_of(found));
  }

  tool::Captures full_captures(std::string_view text) const override {
    return captures_of(fitting::full_captures(pattern_, options_, text));
  }

  std::string replace_all(std::string_view text,
                          std::string_view replacement) const override {
    return regex_.replace_all(text, replacement);
  }

 private:
  std::string pattern_;
  Options options_;
  rx::Regex regex_;
};

}  // namespace
}  // namespace rx::fitting

rx::tool::SharedRegex rx::tool::compile_regex(std::string_view pattern,
                                              const Options& options) try {
  return std::make_shared<fitting::FittedRegex>(pattern, fitting::options_of(options));
} catch (const SyntaxError& error) {
  throw fitting::refusal(error, pattern);
}
