#include "commands.hpp"

#include <exception>
#include <new>
#include <stdexcept>
#include <system_error>

#include "display/caret.hpp"
#include "display/visible.hpp"
#include "notes/notes.hpp"
#include "stage/stage.hpp"
#include "usage.hpp"

namespace rx::tool {
namespace {

Status dispatch(const Arguments& arguments, Console& console) {
  if (arguments.command == "match") return match_command(arguments, console);
  if (arguments.command == "grep") return grep_command(arguments, console);
  if (arguments.command == "replace") return replace_command(arguments, console);
  if (arguments.command == "ast") return ast_command(arguments, console);
  if (arguments.command == "draw") return draw_command(arguments, console);
  if (arguments.command == "out") return out_command(arguments, console);
  console.output.write(arguments.has("--help")
                           ? help_text()
                           : "rx " + stage_title(this_stage.number) + "\n");
  return Status::success;
}

// grep has its own notes, as it may have many patterns.
void report_notes(const Arguments& arguments, Console& console) {
  if (arguments.command.empty() || arguments.command == "grep") return;
  const Pattern pattern(arguments.pattern(), engine_options(arguments));
  for (const Note& note : notes_on(pattern)) {
    report(console, "note: " + note.shown(pattern.text));
  }
}

void choose_colour(const Arguments& arguments, Console& console) {
  if (!arguments.has("--color")) return;
  const std::string& when = arguments.flags.at("--color");
  if (when == "always" || when == "yes" || when == "force") {
    console.output.set_coloured(true);
  } else if (when == "never" || when == "no" || when == "none") {
    console.output.set_coloured(false);
    console.errors.set_coloured(false);
  } else if (!when.empty() && when != "auto" && when != "tty" && when != "if-tty") {
    throw std::invalid_argument("'--color' takes always, never or auto, not " +
                                in_quotes(when));
  }
}

Status dispatch_and_flush(const Arguments& arguments, Console& console) {
  try {
    choose_colour(arguments, console);
    report_notes(arguments, console);
    const Status status = dispatch(arguments, console);
    console.output.flush();
    return status;
  } catch (const BadPattern& error) {
    report(console, error.what());
    console.errors.write(caret_display(error.pattern, error.offset));
    console.errors.flush();
    return Status::error;
  }
}

}  // namespace

Status run(const std::vector<std::string>& words, Console& console) {
  try {
    return dispatch_and_flush(parse_arguments(words), console);
  } catch (const std::system_error& error) {
    // A reader such as `head` has seen all that it wants, which is no fault.
    if (error.code() == std::errc::broken_pipe) return Status::success;
    report(console, error.what());
  } catch (const std::bad_alloc&) {
    report(console, "out of memory");
  } catch (const std::exception& error) {
    report(console, error.what());
  }
  return Status::error;
}

}  // namespace rx::tool
