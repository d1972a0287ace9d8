// Lets the command search with this engine.
#include "terms.hpp"

namespace rx::fitting {
namespace {

std::optional<tool::Match> match_of(const std::optional<Match>& match) {
  if (!match) return std::nullopt;
  return tool::Match{match->begin, match->end, match->text};
}

class FittedRegex : public tool::Regex {
 public:
  FittedRegex(std::string_view pattern, Options options) : regex_(pattern, options) {}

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

 private:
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
