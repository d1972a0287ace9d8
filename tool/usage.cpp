#include "usage.hpp"

#include <algorithm>
#include <array>

#include "stage/stage.hpp"

namespace rx::tool {
namespace {

struct Example {
  int stage;
  std::string_view line;
};

constexpr std::array<Example, 14> examples = {{
    {1, "rx match 'ab' 'abcab'"},
    {1, "rx grep -n 'TODO' notes.txt"},
    {1, "rx grep -r -C2 -e TODO -e FIXME ."},
    {1, "rx draw 'abc' 'ababc'"},
    {2, R"(rx match '[a-z]\d' 'a1 b2')"},
    {2, "rx grep -ci 'holmes' book.txt"},
    {3, "rx ast --postfix 'ab|c*'"},
    {3, "rx out 'dog|dot' 'dot' dot.html"},
    {4, R"(rx replace '(\w+) (\w+)' '$2 $1' 'hello world')"},
    {4, "rx ast --postfix --textbook '0.0.(0|1)*'"},
    {5, R"(rx grep -v '^\s*$' notes.txt)"},
    {6, "rx draw --reduce-epsilons 'cat|dog'"},
    {7, "rx draw --dfa '[a-z]+ing'"},
    {1, "rx match -- '-x' 'ls -x'"},
}};

std::string row(std::string left, std::string_view right, std::size_t width) {
  left.resize(std::max(width, left.size() + 2), ' ');
  return "  " + left.append(right) + "\n";
}

std::string flag_rows() {
  std::string text;
  const std::vector<std::string_view>* heading = nullptr;
  for (const Flag& flag : all_flags()) {
    if (flag.stage > this_stage.number) continue;
    if (heading == nullptr || *heading != flag.commands) {
      heading = &flag.commands;
      text +=
          "\nFlags for " + (heading->empty() ? "any command" : joined(*heading)) + ":\n";
    }
    std::string left =
        flag.letter != 0 ? std::string{'-', flag.letter, ',', ' '} : "    ";
    if (!flag.name.starts_with("--")) left.clear();
    left.append(flag.name)
        .append(flag.value.starts_with('[') ? "" : " ")
        .append(flag.value);
    text += row(left, flag.summary, 28);
  }
  return text;
}

}  // namespace

const std::vector<Command>& all_commands() {
  static const std::vector<Command> commands = {
      {"match", 1, {"PATTERN", "TEXT"}, "", "show each match and its bytes' span"},
      {"grep", 1, {"PATTERN"}, "FILE...", "print the lines that match"},
      {"replace", 4, {"PATTERN", "REPLACEMENT", "TEXT"}, "", "replace each match"},
      {"ast", 1, {"PATTERN"}, "", "print the pattern's tree"},
      {"draw", 1, {"PATTERN"}, "TEXT", "show the machine run, in a browser"},
      {"out", 1, {"PATTERN", "TEXT", "FILE"}, "", "write that page into FILE"},
  };
  return commands;
}

const std::vector<Flag>& all_flags() {
  static const std::vector<std::string_view> undrawn = {"match", "grep", "replace",
                                                        "ast"};
  static const std::vector<std::string_view> grep = {"grep"};
  static const std::vector<Flag> flags = {
      {"--ignore-case", 'i', 2, {}, "let a letter match its other cases"},
      {"--dot-all", 0, 2, {}, "let . match a newline too"},
      {"--textbook", 0, 4, {}, "read . as concatenation; ( ) only groups"},
      {"--multiline", 0, 5, {}, "let ^ and $ hold at each line's ends"},
      {"--color", 0, 1, {}, "use colour always, never or auto", "[=WHEN]"},
      {"--help", 0, 1, {}, "print this text"},
      {"--version", 0, 1, {}, "print which stage this is"},
      {"--full", 0, 1, {"match"}, "match the whole text or nothing"},
      {"--regexp", 'e', 1, grep, "give a pattern, as often as you like", "PATTERN"},
      {"--file", 'f', 1, grep, "read patterns from a file, one to a line", "FILE"},
      {"--fixed-strings", 'F', 1, grep, "take each pattern as plain text"},
      {"--extended-regexp", 'E', 1, grep, "take it as a regex, as is the default"},
      {"--word-regexp", 'w', 5, grep, "match whole words only"},
      {"--line-regexp", 'x', 1, grep, "match whole lines only"},
      {"--invert-match", 'v', 1, grep, "select the lines that do not match"},
      {"--max-count", 'm', 1, grep, "stop after N selected lines of a file", "N"},
      {"--recursive", 'r', 1, grep, "search the files under each folder"},
      {"--dereference-recursive", 'R', 1, grep, "the same, and follow links there"},
      {"--include", 0, 1, grep, "search only the files whose names fit", "GLOB"},
      {"--exclude", 0, 1, grep, "pass over the files whose names fit", "GLOB"},
      {"--exclude-dir", 0, 1, grep, "pass over the folders whose names fit", "GLOB"},
      {"-I", 0, 1, grep, "pass over binary files, which hold a NUL"},
      {"--count", 'c', 1, grep, "print only how many lines are selected"},
      {"--files-with-matches", 'l', 1, grep, "only name files with a selected line"},
      {"--files-without-match", 'L', 1, grep, "only name files with none"},
      {"--only-matching", 'o', 1, grep, "print only the matches, one to a line"},
      {"--quiet", 'q', 1, grep, "print nothing, and stop at the first match"},
      {"--no-messages", 's', 1, grep, "give no notes, nor errors about files"},
      {"--line-number", 'n', 1, grep, "put its number before each line"},
      {"--with-filename", 'H', 1, grep, "put its file's name before each line"},
      {"--no-filename", 'h', 1, grep, "never do so"},
      {"--after-context", 'A', 1, grep, "also print N lines after each", "N"},
      {"--before-context", 'B', 1, grep, "also print N lines before each", "N"},
      {"--context", 'C', 1, grep, "also print N lines before and after", "N"},
      {"--postfix", 0, 3, {"ast"}, "print the tree in postfix order"},
      {"--format", 0, 1, {"draw"}, "print as text, dot, mermaid, svg or html", "FORMAT"},
      {"--reduce-epsilons", 0, 6, {"draw", "out"}, "show the reduced machine"},
      {"--dfa", 0, 7, {"draw", "out"}, "show the whole DFA"},
      {"--no-reduce-epsilons", 0, 6, undrawn, "run the machine as compiled"},
      {"--no-fast-paths", 0, 6, undrawn, "search with the plain runner"},
  };
  return flags;
}

std::string stage_title(int stage) {
  constexpr std::array titles = {"v1 (characters)",
                                 "v2 (wildcards)",
                                 "v3 (branches)",
                                 "v4 (groups)",
                                 "v5 (anchors)",
                                 "v6 (epsilon reduction)",
                                 "v6 (epsilon reduction) with the encore"};
  return titles.at(static_cast<std::size_t>(stage) - 1);
}

std::string synopsis(const Command& command) {
  std::string text = std::string("rx ").append(command.name);
  for (const std::string_view operand : command.required)
    text.append(" ").append(operand);
  if (!command.optional.empty()) text.append(" [").append(command.optional).append("]");
  return text;
}

std::string joined(const std::vector<std::string_view>& words) {
  std::string text;
  for (const std::string_view word : words) {
    text.append(text.empty() ? "" : ", ").append(word);
  }
  return text;
}

std::string help_text() {
  std::string text = "rx " + stage_title(this_stage.number) +
                     ": a regex engine that you can look inside\n\nUsage:\n";
  for (const Command& command : all_commands()) {
    if (command.stage <= this_stage.number)
      text += row(synopsis(command), command.summary, 37);
  }
  text += flag_rows() + "\nExamples:\n";
  for (const Example& example : examples) {
    if (example.stage <= this_stage.number)
      text.append("  ").append(example.line) += '\n';
  }
  return text +
         "\nFlags go anywhere, short ones combine, and -- ends them.\n"
         "For the FILE -, grep reads standard input; with no FILE too, unless given -r.\n"
         "GNU grep's other flags, such as -a, -b, -P, -z and -Z, are left out.\n"
         "Exit status: 0 a match or success, 1 no match, 2 an error.\n";
}

}  // namespace rx::tool
