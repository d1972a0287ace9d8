// Syntax of other engines that is plain characters here.
#include <algorithm>
#include <charconv>
#include <optional>

#include "display/visible.hpp"
#include "notes/notes.hpp"
#include "reading/encodings.hpp"

namespace rx::tool {
namespace {

constexpr std::string_view digits = "0123456789";

bool is_in(std::string_view token, std::string_view marks) {
  return token.size() == 1 && marks.find(token) != std::string_view::npos;
}

bool holds_any(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(), [&](auto part) {
    return text.find(part) != std::string_view::npos;
  });
}

// Whether a token could well be part of a word.
bool is_wordy(std::string_view token) {
  if (token.empty() || token.starts_with("[^")) return false;
  const char first = token[0];
  return (first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z') ||
         is_in(token, digits) || first == '_' || first == '[' || !is_ascii(token) ||
         token == R"(\w)" || token == R"(\d)" || token.starts_with(R"(\p)");
}

bool is_repeat(std::string_view token) {
  return is_in(token.substr(0, 1), "?*+") || (token.size() > 1 && token[0] == '{');
}

// Many people escape the brackets of HTML, which needs no note. So any sign of markup
// anywhere in the pattern decides against one.
std::optional<Note> word_edge_note(const Pattern& pattern) {
  if (holds_any(pattern.text, {"</", R"(<\/)", R"(/\>)", R"(=")", R"(=\")"})) return {};
  std::optional<std::size_t> edge;
  for (std::size_t index = 0; index < pattern.tokens.size(); ++index) {
    const std::string_view token = pattern.at(index);
    if (token == R"(\<)" || token == R"(\>)") {
      const bool opens = token == R"(\<)";
      std::size_t inner = opens ? index + 1 : index - 1;
      while (opens && pattern.at(inner).starts_with('(')) ++inner;
      while (!opens && (pattern.at(inner) == ")" || is_repeat(pattern.at(inner))))
        --inner;
      if (is_wordy(pattern.at(inner))) {
        edge = edge.value_or(pattern.tokens[index].offset);
      } else if (pattern.at(inner) != ".") {
        return std::nullopt;
      }
    } else if (!token.starts_with('(') && holds_any(token, {"<", ">"})) {
      return std::nullopt;
    }
  }
  if (!edge) return std::nullopt;
  return Note{R"(\< and \> match angle brackets here; write \b for the edge of a word)",
              *edge};
}

std::optional<Note> text_edge_note(const Pattern& pattern) {
  if (pattern.at(0) != R"(\`)" || pattern.tokens.back().text != R"(\')") return {};
  return Note{R"(\` and \' match quotes here; write \A and \z for the text's ends)", 0};
}

std::string without_leading_zeros(std::string_view number) {
  const std::size_t first = number.find_first_not_of('0');
  return std::string(first == std::string_view::npos ? "0" : number.substr(first));
}

// The count that was meant by what stands between two braces, such as ",2" or "1, 3".
std::optional<std::string> count_meant_by(std::string inside) {
  std::erase(inside, ' ');
  const std::size_t mark = inside.find_first_not_of(digits);
  if (inside.empty()) return std::nullopt;
  if (mark == std::string::npos) return without_leading_zeros(inside);
  const std::string rest = inside.substr(mark + (inside.substr(mark, 2) == ".." ? 2 : 1));
  const bool is_range = mark > 0 && !rest.empty() && is_in(inside.substr(mark, 1), "-.");
  if (inside[mark] != ',' && !is_range) return std::nullopt;
  if (rest.find_first_not_of(digits) != std::string::npos) return std::nullopt;
  return without_leading_zeros(inside.substr(0, mark)) + "," +
         (rest.empty() ? "" : without_leading_zeros(rest));
}

std::optional<Note> count_note(const Pattern& pattern) {
  constexpr std::size_t longest_count = 16;
  for (std::size_t index = 1; index < pattern.tokens.size(); ++index) {
    const std::string_view before = pattern.at(index - 1);
    if (pattern.at(index) != "{" || before.starts_with('(') || is_in(before, "|^"))
      continue;
    const std::size_t offset = pattern.tokens[index].offset;
    const std::string_view rest = pattern.text.substr(offset + 1, longest_count);
    const std::string inside(rest.substr(0, rest.find('}')));
    if (inside.size() == rest.size()) continue;
    if (const std::optional<std::string> count = count_meant_by(inside)) {
      return Note{"{" + inside + "} is no count here, but plain characters; write {" +
                      *count + "} to repeat",
                  offset};
    }
  }
  return std::nullopt;
}

// The number in a token such as \x41 or \x{41}, or 0 for any other token.
unsigned hex_in(std::string_view token) {
  unsigned code = 0;
  if (!token.starts_with(R"(\x)")) return code;
  std::from_chars(&token[token[2] == '{' ? 3 : 2], token.data() + token.size(), code, 16);
  return code;
}

std::optional<Note> code_unit_note(const Pattern& pattern) {
  for (std::size_t index = 0; index < pattern.tokens.size(); ++index) {
    const unsigned lead = hex_in(pattern.at(index));
    const std::size_t offset = pattern.tokens[index].offset;
    if (lead >= 0xD800 && lead <= 0xDFFF) {
      return Note{
          "this is half of a UTF-16 pair, which no text holds; write the whole "
          R"(code point, as in \x{1F600})",
          offset};
    }
    std::string bytes;
    for (std::size_t next = index; lead >= 0xC2 && bytes.size() < 4; ++next) {
      const unsigned byte = hex_in(pattern.at(next));
      if (byte < 0x80 || byte > 0xFF) break;
      bytes += static_cast<char>(byte);
      if (!is_utf8(bytes)) continue;
      return Note{R"(\x names a character, not a byte of UTF-8; write )" +
                      escape_for(code_of(bytes)) + " for these bytes",
                  offset};
    }
  }
  return std::nullopt;
}

}  // namespace

// The signs are a comment that runs to a newline, or a blank line and then more lines.
std::optional<Note> free_spacing_note(const Pattern& pattern) {
  std::optional<std::size_t> sign;
  std::size_t index = 0;
  while (pattern.at(index) == " ") ++index;
  const std::string_view next = pattern.at(index + 1).substr(0, 1);
  const bool is_laid_out =
      is_in(next, " \t^") || (next == "(" && holds_any(pattern.text, {"  ", "\t"}));
  if (pattern.at(index) == "\n" && is_laid_out) sign = pattern.tokens[index].offset;
  for (; !sign && index < pattern.tokens.size(); ++index) {
    if (pattern.at(index) == "#" && is_in(pattern.at(index - 1), " \t") &&
        pattern.at(index + 1) == " ") {
      sign = pattern.tokens[index].offset;
    }
  }
  if (!sign || pattern.text.find('\n', *sign + 1) == std::string_view::npos) return {};
  return Note{
      "this looks written for free spacing, (?x), but white space and # are "
      "plain characters here; take out the layout and the comments",
      *sign};
}

void note_characters(const Pattern& pattern, std::vector<Note>& notes) {
  for (const auto find : {word_edge_note, text_edge_note, count_note, code_unit_note}) {
    if (const std::optional<Note> note = find(pattern)) notes.push_back(*note);
  }
}

// A pattern with a bare operator was written for grep -E, so its escapes are meant.
std::optional<Note> basic_syntax_note(const Pattern& pattern) {
  std::optional<std::size_t> first;
  for (std::size_t index = 0; index < pattern.tokens.size(); ++index) {
    const std::string_view token = pattern.at(index);
    if (is_in(token.substr(0, 1), "|()?+") || (is_repeat(token) && token[0] == '{'))
      return {};
    const std::string_view before = pattern.at(index - 1);
    const std::string_view after = pattern.at(index + 1);
    const bool follows_set =
        before.starts_with('[') || before == R"(\))" || before == ".";
    const bool is_choice = token == R"(\|)" && (is_wordy(before) || before == "$") &&
                           (is_wordy(after) || after == "^");
    const bool is_count = token == R"(\{)" && !before.empty() && is_in(after, digits);
    if (is_choice || is_count || (follows_set && token == R"(\+)")) {
      first = first.value_or(pattern.tokens[index].offset);
    }
  }
  if (!first) return {};
  return Note{
      R"(as in grep -E, \| \( \) \{ \} \+ and \? match those characters; leave out )"
      "the backslash for their other meaning",
      *first};
}

}  // namespace rx::tool
