// Ways to refer to a group that mean something else here.
#include <algorithm>
#include <charconv>

#include "notes/notes.hpp"

namespace rx::tool {
namespace {

// Whether the pattern has a group of this number or name.
bool has_group(const Syntax& syntax, std::string_view reference) {
  std::size_t number = 0;
  const char* end = reference.data() + reference.size();
  const auto [stop, error] = std::from_chars(reference.data(), end, number);
  if (stop == end && error == std::errc()) return number < syntax.group_names.size();
  return !reference.empty() &&
         std::count(syntax.group_names.begin(), syntax.group_names.end(), reference) > 0;
}

// Our spelling of the \1, \g<name> or \k<name> that `rest` starts with, or nothing.
std::string group_spelling(const Syntax& syntax, std::string_view rest) {
  const std::string digits(rest.substr(1, rest.find_first_not_of("0123456789", 1) - 1));
  if (has_group(syntax, digits)) return "$" + digits;
  if (has_group(syntax, digits.substr(0, 1))) return "${" + digits.substr(0, 1) + "}";
  if (!rest.starts_with("\\g<") && !rest.starts_with("\\k<")) return "";
  const std::string name(rest.substr(3, rest.find('>') - 3));
  return has_group(syntax, name) ? "${" + name + "}" : "";
}

}  // namespace

// \1 to \9 are refused, but two digits are an octal code.
void note_groups(const Pattern& pattern, std::vector<Note>& notes) {
  for (const Spelling& token : pattern.tokens) {
    if (token.text.size() < 3 || token.text[0] != '\\' || token.text[1] == '0') continue;
    if (token.text[1] > '7' || !has_group(pattern.syntax, token.text.substr(1))) continue;
    return notes.push_back({std::string(token.text) +
                                R"( is an octal code here, not a backreference; capture )"
                                "both parts, and compare them in code",
                            token.offset});
  }
}

std::optional<Note> replacement_note(const Pattern& pattern,
                                     std::string_view replacement) {
  const std::string cause = "a backslash is a plain character in a replacement; ";
  const bool is_path = replacement.find(":\\") == 1;  // As in C:\new.
  std::optional<Note> lesser;
  for (std::size_t at = replacement.find('\\'); at != std::string_view::npos;
       at = replacement.find('\\', at + 1)) {
    const std::string_view rest = replacement.substr(at);
    const std::string spelling = group_spelling(pattern.syntax, rest);
    if (!spelling.empty()) {
      const std::string remedy = "write " + spelling + " for this group";
      return Note{cause + remedy, at};
    }
    if (lesser || is_path || rest.size() < 2) continue;
    // A longer word, as in \textbf, is more likely to be meant as it stands.
    const bool is_alone = rest.size() == 2 || rest[2] < 'a' || rest[2] > 'z';
    const bool before_group = rest.size() > 2 && (rest[2] == '$' || rest[2] == '\\');
    if (before_group &&
        std::string_view("ULul").find(rest[1]) != std::string_view::npos) {
      lesser = Note{cause + "nothing in one can change a group's case", at};
    } else if (is_alone && (rest[1] == 'n' || rest[1] == 't' || rest[1] == 'r')) {
      lesser = Note{cause + R"(give the character itself, as $'\n' does in Bash)", at};
    }
  }
  return lesser;
}

}  // namespace rx::tool
