#include "grep/patterns.hpp"

#include <algorithm>
#include <stdexcept>
#include <system_error>

#include "display/visible.hpp"
#include "notes/notes.hpp"
#include "reading/line_reader.hpp"
#include "system/files.hpp"

namespace rx::tool {
namespace {

constexpr std::string_view special = R"(\.[]{}()|?*+^$)";
// A list may hold thousands of patterns with the same habit.
constexpr std::size_t most_notes = 5;

std::string escaped(std::string_view string) {
  std::string pattern;
  for (const char byte : string) {
    if (special.find(byte) != std::string_view::npos) pattern += '\\';
    pattern += byte;
  }
  return pattern;
}

// A file of patterns is read as any other, so its line ends and encoding do not matter.
std::string lines_of(const std::string& path, Console& console) try {
  std::optional<InputFile> file;
  if (path != "-") file.emplace(path);
  const auto read = [&](char* into, std::size_t size) { return file->read(into, size); };
  LineReader reader(file ? ByteSource(read) : console.input, {});
  std::string lines;
  while (!reader.at_end()) lines += reader.read();
  for (const std::string& note : reader.take_notes()) {
    report(console, visible(path) + ": note: " + note);
  }
  return lines;
} catch (const std::system_error& error) {
  throw std::runtime_error(visible(path) + ": " + error.code().message());
}

void add_note(const std::string& note, std::vector<std::string>& notes) {
  const bool is_new = std::find(notes.begin(), notes.end(), note) == notes.end();
  if (is_new && notes.size() < most_notes) notes.push_back(note);
}

void add_pattern(std::string_view given, const Arguments& arguments, Patterns& patterns) {
  const bool fixed = arguments.has("--fixed-strings");
  const std::string text = fixed ? escaped(given) : std::string(given);
  const Pattern pattern(text, engine_options(arguments));
  const bool plain = fixed || text.find_first_of(special) == std::string::npos;
  patterns.alternatives.push_back(
      {pattern.ends_quoted ? text + "\\E" : text,
       plain ? std::optional(pattern.tokens.size()) : std::nullopt});
  patterns.concerns.accents |= !is_ascii(text);
  if (!pattern.needs_one_of("\n")) {
    patterns.concerns.carriage_returns |= pattern.needs_one_of("\n\r");
  } else if (!free_spacing_note(pattern)) {
    add_note(
        "the pattern needs a newline, which no line holds; write $ for the end of "
        "a line, or give several patterns with -e",
        patterns.notes);
  }
  if (fixed) return;
  for (const Note& note : notes_on(pattern)) add_note(note.shown(text), patterns.notes);
  const std::optional<Note> basic = basic_syntax_note(pattern);
  if (basic && !arguments.has("--extended-regexp")) {
    add_note(basic->shown(text), patterns.notes_if_not_found);
  }
}

}  // namespace

Patterns gather_patterns(const Arguments& arguments, Console& console) {
  Patterns patterns;
  std::string lines;
  for (const GivenFlag& flag : arguments.in_order) {
    if (flag.name == "--regexp") lines += flag.value + "\n";
    if (flag.name == "--file") lines += lines_of(flag.value, console);
  }
  if (!arguments.has_pattern_flag()) {
    if (arguments.has("--fixed-strings")) {
      lines = arguments.pattern() + "\n";
    } else {
      add_pattern(arguments.pattern(), arguments, patterns);
    }
  }
  for (std::string_view rest = lines; !rest.empty();) {
    add_pattern(take_line(rest), arguments, patterns);
  }
  return patterns;
}

}  // namespace rx::tool
