#include "grep/patterns.hpp"

#include <algorithm>
#include <stdexcept>
#include <system_error>
#include <unordered_set>

#include "display/visible.hpp"
#include "notes/notes.hpp"
#include "reading/line_reader.hpp"
#include "system/files.hpp"

namespace rx::tool {
namespace {

constexpr std::string_view special = R"(\.[]{}()|?*+^$)";
// A list may hold thousands of patterns with the same habit.
constexpr std::size_t most_notes = 5;

bool is_special(char byte) {
  return special.find(byte) != std::string_view::npos;
}

std::string escaped(std::string_view string) {
  std::string pattern;
  for (const char byte : string) {
    if (is_special(byte)) pattern += '\\';
    pattern += byte;
  }
  return pattern;
}

// The reverse of `escaped`, for a pattern that is only characters. People escape / and -
// too, for the sake of other tools.
std::optional<std::string> unescaped(std::string_view pattern) {
  std::string string;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '\\' && at + 1 < pattern.size()) {
      const char next = pattern[++at];
      if (!is_special(next) && next != '/' && next != '-') return std::nullopt;
    } else if (is_special(pattern[at])) {
      return std::nullopt;
    }
    string += pattern[at];
  }
  return string;
}

// A file of patterns is read as any other, so its line ends and encoding do not matter.
std::string lines_of(const std::string& path, Console& console) try {
  std::optional<InputFile> file;
  if (path != "-") file.emplace(path);
  const auto read = [&](char* into, std::size_t size) { return file->read(into, size); };
  LineReader reader(file ? ByteSource(read) : console.input, {});
  std::string lines;
  while (!reader.at_end()) {
    for (auto rest = reader.read(); !rest.empty();) lines.append(take_line(rest)) += '\n';
  }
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
  patterns.alternatives.push_back({text, unescaped(text)});
  patterns.concerns.accents |= !is_ascii(text);
  // A plain string needs no parsing, which would be most of the work on a long list.
  const auto is_control = [](unsigned char byte) { return byte < ' '; };
  if ((fixed || patterns.alternatives.back().plain == text) && is_utf8(text) &&
      std::none_of(text.begin(), text.end(), is_control)) {
    return;
  }
  const Pattern pattern(text, engine_options(arguments));
  if (pattern.ends_quoted) patterns.alternatives.back().text += "\\E";
  patterns.concerns.line_ends |= text.find('$') != std::string::npos;
  patterns.concerns.nuls |= pattern.needs_one_of({"\0", 1});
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
  std::unordered_set<std::string_view> seen(count_lines(lines));
  for (std::string_view rest = lines; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(line.size() + 1);
    if (seen.insert(line).second) add_pattern(line, arguments, patterns);
  }
  return patterns;
}

}  // namespace rx::tool
