// Searches one file for the pattern in another, since a pattern near a limit is too long
// for a command line. Prints the first match's span, "none", or the SyntaxError.
// It builds against any stage, and asks for the groups where the stage has them.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <string>

#include <rx/regex.hpp>

namespace {

std::string contents(const char* path) {
  std::string bytes(std::filesystem::file_size(path), '\0');
  std::ifstream(path, std::ios::binary)
      .read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  return bytes;
}

template <typename Options>
Options options_for(std::string_view mode) {
  Options options;
  if constexpr (requires { options.fast_paths; }) {
    options.fast_paths = mode == "default";
    options.reduce_epsilons = mode != "unreduced";
  }
  return options;
}

template <typename Regex>
std::optional<rx::Match> first_match(const Regex& regex, std::string_view text) {
  if constexpr (requires { regex.captures(text); }) {
    const auto groups = regex.captures(text);
    return groups ? (*groups)[0] : std::nullopt;
  } else {
    return regex.find(text);
  }
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 4) {
    std::cerr << "usage: limits_probe PATTERN_FILE TEXT_FILE default|reduced|unreduced\n";
    return 2;
  }
  try {
    const rx::Regex regex(contents(arguments[1]), options_for<rx::Options>(arguments[3]));
    const std::string text = contents(arguments[2]);
    // The encore leaves a first short text to the runner, but has limits to keep too.
    // That text must begin as ours does, or an anchored pattern would turn it away.
    regex.full_match(text.substr(0, 1) + std::string(200, '\0'));
    if (const std::optional<rx::Match> match = first_match(regex, text)) {
      std::cout << match->begin << ".." << match->end;
    } else {
      std::cout << "none";
    }
  } catch (const rx::SyntaxError& error) {
    std::cout << error.what();
  }
}
