// rx replace: the text with each match replaced.
#include "commands.hpp"
#include "notes/notes.hpp"

namespace rx::tool {

Status replace_command(const Arguments& arguments, Console& console) {
  const SharedRegex regex = compile_regex(arguments.pattern(), engine_options(arguments));
  const std::string& text = arguments.operands[2];
  const std::string& replacement = arguments.operands[1];
  const Pattern pattern(arguments.pattern(), engine_options(arguments));
  if (const std::optional<Note> note = replacement_note(pattern, replacement)) {
    report(console, "note: " + note->shown(replacement));
  }
  console.output.write(regex->replace_all(text, replacement) + "\n");
  return regex->is_match(text) ? Status::success : Status::no_match;
}

}  // namespace rx::tool
