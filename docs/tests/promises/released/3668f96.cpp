// Uses what each stage's rx/regex.hpp gained in this release, and prints the results.
// STAGE is the stage's number. This stands for users' programs, so it is never adapted.
#include <iostream>
#include <string>
#include <utility>
#include <variant>

#include <rx/regex.hpp>

namespace {

// Long enough to live on the heap, where a dangling view would soon see other bytes.
std::string temporary(char filler) {
  return std::string(100, filler) + "x=1";
}

void trying_to_compile() {
  const std::variant<rx::Regex, rx::SyntaxError> good = rx::Regex::try_compile("b");
  const auto bad = rx::Regex::try_compile("ab\\", rx::Options{});
  std::cout << good.index() << std::get<rx::Regex>(good).is_match("abc") << ' '
            << bad.index() << std::get<rx::SyntaxError>(bad).offset() << '\n';
#if STAGE >= 2
  const auto folded = rx::Regex::try_compile("é", {.ignore_case = true});
  std::cout << std::get<0>(folded).full_match("É") << '\n';
#endif
}

void moving() {
  static_assert(rx::Temporary<std::string> && !rx::Temporary<std::string_view>);
  rx::Regex source("x");
  // NOLINTNEXTLINE(performance-move-const-arg): a user's program may ask for a move.
  const rx::Regex target = std::move(source);
  auto range = target.find_all(temporary('a'));
  const auto kept = std::move(range);
  const std::string other = temporary('x');
  // NOLINTNEXTLINE(bugprone-use-after-move): both are promised to stay usable.
  std::cout << source.is_match(other) << (range.begin() == range.end()) << ' '
            << kept.begin()->begin << kept.begin()->text << '\n';
}

void with_groups() {
#if STAGE >= 4
  const rx::Regex pair(R"((\w)=(?<value>\d))");
  const std::optional<rx::Captures> one = pair.captures(temporary('a'), 99);
  const rx::Captures first = *pair.captures_all(temporary('b')).begin();
  const std::string other(103, '-');
  std::cout << (*one)[1]->text << first["value"]->text << other.size() << '\n';
  const std::variant<std::string, std::invalid_argument> good =
      pair.try_replace_all("x=1 y=2", "${value}:$1");
  std::cout << std::get<0>(good) << ' ' << pair.try_replace_all("x=1", "$3").index()
            << '\n';
#endif
}

}  // namespace

int main() {
  trying_to_compile();
  moving();
  with_groups();
}
