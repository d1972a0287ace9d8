#include "arguments.hpp"

#include <algorithm>
#include <stdexcept>

#include "display/visible.hpp"
#include "usage.hpp"

namespace rx::tool {
namespace {

constexpr const char* dash_advice = "put -- before a pattern or text that starts with -";

[[noreturn]] void refuse(const std::string& message) {
  throw std::invalid_argument(message);
}

std::string named(std::string_view word) {
  return std::string("'").append(visible(word)) + "'";
}

void require_stage(std::string_view word, int stage) {
  if (stage <= this_stage.number) return;
  refuse(named(word) + " arrives in " + stage_title(stage) + "; this is " +
         stage_title(this_stage.number));
}

/// The flag spelled like `--count` or `-c`, which is all or part of `word`.
const Flag& find_flag(std::string_view spelling, std::string_view word) {
  if (spelling == "--colour") spelling = "--color";
  if (spelling == "--silent") spelling = "--quiet";
  for (const Flag& flag : all_flags()) {
    if (spelling == flag.name || spelling == std::string{'-', flag.letter}) {
      require_stage(spelling, flag.stage);
      return flag;
    }
  }
  refuse("unknown flag " + named(spelling) +
         (spelling == word ? "" : " in " + named(word)) + "; see rx --help, or " +
         dash_advice);
}

void add_flag(std::string_view name, std::string_view value, Arguments& arguments) {
  arguments.in_order.push_back({name, std::string(value)});
  arguments.flags[name] = value;
}

/// Moves `index` on to the word that is the flag's value.
const std::string& next_word(const std::vector<std::string>& words, std::size_t& index,
                             const Flag& flag) {
  if (++index < words.size()) return words[index];
  refuse((named(flag.name) + " needs a value: ").append(flag.summary));
}

/// A value is the rest of the word, or else the next one. -3 is short for -C3.
void add_short_flags(const std::vector<std::string>& words, std::size_t& index,
                     Arguments& arguments) {
  const std::string& word = words[index];
  for (std::string_view rest = std::string_view(word).substr(1); !rest.empty();) {
    const std::string_view number = rest.substr(0, rest.find_first_not_of("0123456789"));
    if (!number.empty()) {
      add_flag("--context", number, arguments);
      rest.remove_prefix(number.size());
      continue;
    }
    const std::string_view letter = rest.substr(0, first_glyph(rest).size);
    const Flag& flag = find_flag(std::string("-").append(letter), word);
    rest.remove_prefix(letter.size());
    if (!flag.value.empty()) {
      if (rest.empty()) rest = next_word(words, index, flag);
      return add_flag(flag.name, rest, arguments);
    }
    add_flag(flag.name, "", arguments);
  }
}

/// A value follows an equals sign. If it may not be left out, it can be the next word.
void add_long_flag(const std::vector<std::string>& words, std::size_t& index,
                   Arguments& arguments) {
  const std::string& word = words[index];
  const std::size_t equals = word.find('=');
  const Flag& flag = find_flag(word.substr(0, equals), word);
  if (equals != std::string::npos) {
    if (flag.value.empty()) refuse(named(flag.name) + " takes no value");
    add_flag(flag.name, word.substr(equals + 1), arguments);
  } else if (flag.value.empty() || flag.value.starts_with('[')) {
    add_flag(flag.name, "", arguments);
  } else {
    add_flag(flag.name, next_word(words, index, flag), arguments);
  }
}

const Command& find_command(const std::vector<std::string>& operands) {
  std::vector<std::string_view> names;
  for (const Command& command : all_commands()) {
    if (!operands.empty() && command.name == operands[0]) {
      require_stage(command.name, command.stage);
      return command;
    }
    if (command.stage <= this_stage.number) names.push_back(command.name);
  }
  refuse((operands.empty() ? "no command" : "unknown command " + named(operands[0])) +
         "; use one of " + joined(names) + ", or see rx --help");
}

void check_flags(const Arguments& arguments) {
  for (const Flag& flag : all_flags()) {
    if (!arguments.has(flag.name) || flag.commands.empty()) continue;
    if (std::count(flag.commands.begin(), flag.commands.end(), arguments.command) == 0) {
      const std::string letter = {' ', '(', '-', flag.letter, ')'};
      refuse(named(flag.name) + (flag.letter != 0 ? letter : "") + " is a flag for " +
             joined(flag.commands) + ", not for " + arguments.command + "; " +
             dash_advice);
    }
  }
}

void check_operands(const std::vector<std::string>& operands, const Command& command) {
  const std::string usage = "\nusage: " + synopsis(command);
  if (operands.size() < command.required.size()) {
    refuse(std::string(command.required[operands.size()]) + " is missing" + usage);
  }
  const std::size_t most = command.required.size() + (command.optional.empty() ? 0 : 1);
  if (operands.size() > most && !command.optional.ends_with("...")) {
    refuse("unexpected argument " + named(operands[most]) +
           "; put quotes around a pattern or text that has spaces" + usage);
  }
}

}  // namespace

Arguments parse_arguments(const std::vector<std::string>& words) {
  Arguments arguments;
  std::vector<std::string>& operands = arguments.operands;
  bool flags_ended = false;
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string& word = words[index];
    if (flags_ended || word.size() < 2 || word[0] != '-') {
      operands.push_back(word);
    } else if (word == "--") {
      flags_ended = true;
    } else if (word[1] == '-') {
      add_long_flag(words, index, arguments);
    } else if (word == "-h" && words.size() <= 2) {
      // Beside a pattern, -h is grep's.
      arguments.flags["--help"] = "";
    } else {
      add_short_flags(words, index, arguments);
    }
  }
  if (!operands.empty() && operands[0] == "help") arguments.flags["--help"] = "";
  if (arguments.has("--help") || arguments.has("--version")) return arguments;

  const Command& command = find_command(operands);
  arguments.command = command.name;
  operands.erase(operands.begin());
  check_flags(arguments);
  if (!arguments.has_pattern_flag()) check_operands(operands, command);
  return arguments;
}

Options engine_options(const Arguments& arguments) {
  Options options;
  options.ignore_case = arguments.has("--ignore-case");
  options.dot_all = arguments.has("--dot-all");
  options.textbook = arguments.has("--textbook");
  options.multiline = arguments.has("--multiline");
  // A drawing shows the machine as compiled, unless asked for the reduced one.
  const bool drawn = arguments.command == "draw" || arguments.command == "out";
  options.reduce_epsilons =
      drawn ? arguments.has("--reduce-epsilons") : !arguments.has("--no-reduce-epsilons");
  options.fast_paths = !arguments.has("--no-fast-paths");
  return options;
}

}  // namespace rx::tool
