// A program of someone who uses the library, and knows only its public header. It is also
// built without exceptions.
#include <iostream>
#include <variant>

#include <rx/regex.hpp>

int main() {
  const rx::Regex date(R"((?<year>\d{4})-(\d\d)\b)", {.reduce_epsilons = true});
  const auto unclosed = rx::Regex::try_compile("a(b");
  const auto* error = std::get_if<rx::SyntaxError>(&unclosed);
  if (error == nullptr || error->offset() != 1) return 1;
  if (std::holds_alternative<std::string>(date.try_replace_all("", "$3"))) return 1;
  std::cout << date.replace_all("due 2031-07", "$2/${year}") << '\n';
}
