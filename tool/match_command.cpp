// rx match: each match in a text, with its span.
#include "commands.hpp"
#include "display/visible.hpp"

namespace rx::tool {
namespace {

void print_match(const Match& match, Output& output) {
  output.write(std::to_string(match.begin) + ".." + std::to_string(match.end) + " ");
  output.write(in_quotes(match.text), colour::highlight);
  output.write("\n");
}

void print_captures(const Captures& captures, const Syntax& syntax, Output& output) {
  print_match(*captures[0], output);
  for (std::size_t group = 1; group < captures.size(); ++group) {
    const std::string& name = syntax.group_names[group];
    output.write("  " + std::to_string(group) + (name.empty() ? "" : " ") + name + ": ");
    const std::optional<Match>& match = captures[group];
    match ? print_match(*match, output) : output.write("took no part\n");
  }
}

}  // namespace

Status match_command(const Arguments& arguments, Console& console) {
  const Options options = engine_options(arguments);
  const SharedRegex regex = compile_regex(arguments.pattern(), options);
  const std::string& text = arguments.operands[1];
  const bool full = arguments.has("--full");
  if (full ? !regex->full_match(text) : !regex->is_match(text)) {
    report(console, "no match");
    return Status::no_match;
  }
  const Syntax syntax = read_syntax(arguments.pattern(), options);
  const auto print = [&](const Captures& captures) {
    print_captures(captures, syntax, console.output);
  };
  full ? print(regex->full_captures(text)) : regex->captures_all(text, print);
  return Status::success;
}

}  // namespace rx::tool
