// Uses all that each stage's rx/regex.hpp offered in the release, and prints the results.
// STAGE is the stage's number. This stands for users' programs, so it is never adapted.
#include <algorithm>
#include <iostream>
#include <iterator>
#include <type_traits>
#include <vector>

#include <rx/regex.hpp>

namespace {

void show(const char* label, const std::optional<rx::Match>& match) {
  std::cout << label << ": ";
  if (match) {
    const auto [begin, end, text] = *match;
    std::cout << begin << ' ' << end << " '" << text << "'\n";
  } else {
    std::cout << "none\n";
  }
}

void searching() {
  static_assert(!std::is_convertible_v<const char*, rx::Regex>);
  const rx::Regex regex(std::string("é\\."));
  rx::Regex copy = regex;
  // NOLINTNEXTLINE(performance-move-const-arg): a user's program may ask for a move.
  rx::Regex moved = std::move(copy);
  copy = moved;
  moved = rx::Regex(std::string_view("x"));
  std::cout << copy.is_match("café.") << copy.is_match("cafe.") << moved.is_match("x")
            << regex.full_match("é.") << regex.full_match("é..") << '\n';
  show("find", regex.find("é.é."));
  show("from", regex.find("é.é.", 1));
  show("past the end", regex.find("é.", 9));
  show("made", rx::Match{.begin = 1, .end = 2, .text = "b"});
  show("empty", rx::Match{});
}

void iterating() {
  const std::string text = "ab ab";
  for (const rx::Match& match : rx::Regex("ab").find_all(text)) show("all", match);
  for (const rx::Match match : rx::Regex("").find_all("é")) show("empty", match);
#if STAGE >= 4
  using Range = rx::Matches<rx::Match>;
#else
  using Range = rx::Matches;
#endif
  const Range range = rx::Regex("b").find_all(std::string_view(text));
  static_assert(std::input_iterator<Range::Iterator>);
  static_assert(std::is_same_v<Range::Iterator::value_type, rx::Match>);
  Range::Iterator place = range.begin();
  show("before", *place++);
  std::cout << place->begin << (place != range.end()) << (++place == range.end())
            << std::distance(range.begin(), range.end()) << '\n';
  std::vector<rx::Match> kept;
  std::copy(range.begin(), range.end(), std::back_inserter(kept));
  show("kept", kept.back());
}

void failing() {
  try {
    const rx::Regex regex("ab\\");
  } catch (const rx::SyntaxError& error) {
    const std::runtime_error& general = error;
    std::cout << "error at " << error.offset() << (*general.what() != '\0') << '\n';
  }
  const rx::SyntaxError own("cause", 7);
  std::cout << own.what() << own.offset() << '\n';
}

void choosing() {
#if STAGE >= 2
  show("in order", rx::Regex("é.", rx::Options{true, true}).find("É\n!"));
  show("ignore_case", rx::Regex("é.", {.ignore_case = true}).find("É\nÉ!"));
  show("dot_all", rx::Regex("a.", {.dot_all = true}).find("Ab a\n"));
#endif
#if STAGE >= 3
  show("preferred", rx::Regex("a|ab*?").find("abb"));
#endif
#if STAGE >= 4
  show("textbook", rx::Regex("0.(0|1)*", {false, false, true}).find("1011"));
#endif
#if STAGE >= 5
  show("multiline", rx::Regex("^b$", {false, false, false, true}).find("a\nb\n"));
#endif
#if STAGE >= 6
  const std::string text = std::string(5000, ' ') + "abbc";
  show("unreduced", rx::Regex("(a|b)+c", {.reduce_epsilons = false}).find(text));
  show("plain", rx::Regex("(a|b)+c", {.fast_paths = false}).find(text));
  show("fast", rx::Regex("(a|b)+c", {false, false, false, false, true, true}).find(text));
#endif
}

void capturing() {
#if STAGE >= 4
  const rx::Regex pair(R"((?<key>\w+)=(\d)?)");
  const std::optional<rx::Captures> second = pair.captures("x=1 y=", 1);
  for (std::size_t index = 0; second && index <= second->size(); ++index) {
    show("group", (*second)[index]);
  }
  const rx::Matches<rx::Captures> all = pair.captures_all("x=1 y=");
  for (const rx::Captures& captures : all) show("key", captures["key"]);
  show("no such name", (*all.begin())["value"]);
  std::cout << rx::Captures().size() << pair.captures("none").has_value() << '\n'
            << pair.replace_all("x=1 y=", "$2${1}_${key}$$") << '\n';
  try {
    pair.replace_all("x=1", "$3");
  } catch (const std::invalid_argument&) {
    std::cout << "invalid_argument\n";
  }
#endif
}

}  // namespace

int main() {
  try {
    searching();
    iterating();
    failing();
    choosing();
    capturing();
  } catch (const std::exception& error) {
    std::cout << "unexpected: " << error.what() << '\n';
  }
}
