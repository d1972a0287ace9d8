// The rx command of a stage that stands alone, with no shared tool/ folder to be found.
// It has `rx match` only, and is a small example of a program that uses the library.
#include <algorithm>
#include <iostream>
#include <set>
#include <span>
#include <string>
#include <vector>

#include <rx/regex.hpp>

#include "groups.hpp"

namespace {

constexpr const char* usage =
    "usage: rx match [--full] PATTERN TEXT\n"
    "This stage was built alone, so its rx has no other command. To have them all, run\n"
    "cmake again with -DRX_TOOL_DIR=PATH, where PATH is the repository's tool/ folder.\n";

// Puts a match on one line, with no byte that a terminal would take for a command.
void print(const rx::Match& match) {
  const std::string_view escaped = "\"\\\n\r\t";
  const std::string_view digits = "0123456789ABCDEF";
  std::cout << match.begin << ".." << match.end << " \"";
  for (const char byte : match.text) {
    if (escaped.find(byte) != std::string_view::npos) {
      std::cout << '\\' << "\"\\nrt"[escaped.find(byte)];
    } else if (static_cast<unsigned char>(byte) < ' ' || byte == '\x7F') {
      std::cout << "\\x" << digits[byte / 16] << digits[byte % 16];
    } else {
      std::cout << byte;
    }
  }
  std::cout << "\"\n";
}

template <typename Groups>
void print(const Groups& groups, const std::vector<std::string>& names) {
  print(*groups[0]);
  for (std::size_t group = 1; group < groups.size(); ++group) {
    std::cout << "  " << group << (names[group].empty() ? "" : " ") << names[group]
              << ": ";
    if (groups[group]) {
      print(*groups[group]);
    } else {
      std::cout << "took no part\n";
    }
  }
}

int match(const std::string& pattern, const std::string& text, rx::Options options,
          bool full) try {
  const rx::Regex regex(pattern, options);
  if (full ? !regex.full_match(text) : !regex.is_match(text)) {
    std::cerr << "rx: no match\n";
    return 1;
  }
  const std::vector<std::string> names = rx::fitting::group_names(pattern, options);
  if (full) {
    print(rx::fitting::full_captures(pattern, options, text), names);
  } else {
    for (const rx::Captures& captures : regex.captures_all(text)) print(captures, names);
  }
  return 0;
} catch (const rx::SyntaxError& error) {
  const std::string before = pattern.substr(0, error.offset());
  const auto starts_a_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  const auto column = std::count_if(before.begin(), before.end(), starts_a_character);
  std::cerr << "rx: " << error.what() << "\n  " << pattern << "\n  "
            << std::string(column, ' ') << "^\n";
  return 2;
}

}  // namespace

int main(int count, char** arguments) {
  std::set<std::string> flags;
  std::vector<std::string> operands;
  for (const std::string word : std::span(arguments + 1, count - 1)) {
    if (word.size() > 1 && word[0] == '-' && !flags.contains("--")) {
      flags.insert(word);
    } else {
      operands.push_back(word);
    }
  }
  const auto take = [&](const char* flag) { return flags.erase(flag) > 0; };
  rx::Options options;
  options.ignore_case = flags.erase("-i") + flags.erase("--ignore-case") > 0;
  options.dot_all = take("--dot-all");
  options.textbook = take("--textbook");
  options.multiline = take("--multiline");
  options.reduce_epsilons = !take("--no-reduce-epsilons");
  options.fast_paths = !take("--no-fast-paths");
  const bool full = take("--full");
  take("--");
  if (take("--help") || take("-h") || take("--version")) {
    std::cout << "rx " << RX_NAME << '\n' << usage;
    return 0;
  }
  if (flags.empty() && operands.size() == 3 && operands[0] == "match") {
    return match(operands[1], operands[2], options, full);
  }
  if (!flags.empty()) std::cerr << "rx: unknown flag '" << *flags.begin() << "'\n";
  std::cerr << usage;
  return 2;
}
