#include "syntax/advice.hpp"

#include <charconv>
#include <cstdint>
#include <optional>

namespace rx {
namespace {

struct Advice {
  std::string_view spellings;  // with a space between two
  const char* words;
};

// Brackets hold only characters and classes, and do not nest. So these need other words.
constexpr Advice bracket_advice[] = {
    {R"(\b)", R"(in brackets, PCRE2 and Python read it as a backspace; write \x08)"},
    {R"(\A \B \G \z \Z \m \M \y \Y)",
     "an anchor is no character; move it out of the brackets"},
    {R"(\C \g \k \K \X)", "it is no character or class; move it out of the brackets"},
    {R"(\Q)", "brackets cannot hold a quotation; put a backslash before each mark"},
    {R"(\h)", R"(in PCRE2 and Java it is a horizontal space; write \t\p{Zs}\x{180E})"},
    {R"(\H)",
     R"(in PCRE2 and Java it is not a horizontal space; write \x00-\x08\n-\x1F!-\x9F)"
     R"(\xA1-\x{167F}\x{1681}-\x{180D}\x{180F}-\x{1FFF}\x{200B}-\x{202E})"
     R"(\x{2030}-\x{205E}\x{2060}-\x{2FFF}\x{3001}-\x{10FFFF})"},
    {R"(\N{)",
     "in Python and Java it names a character; write the character itself, or its code "
     R"(point as in \x{20AC})"},
    {R"(\N)", R"(for any character but a newline, write \x00-\t\v-\x{10FFFF})"},
    {R"(\R)", R"(brackets cannot hold the line break \r\n; for those of one character, )"
              R"(write \n-\r\x85\x{2028}\x{2029})"},
    {R"(\V)",
     "in PCRE2 and Java it is not a vertical space; write "
     R"(\x00-\t\x0E-\x84\x86-\x{2027}\x{202A}-\x{10FFFF})"},
};

// An escape gets the first row with a spelling that the pattern goes on with.
constexpr Advice escape_advice[] = {
    {R"(\c)", R"(in PCRE2 and Java, \cA is a control character; write its code, \x01)"},
    {R"(\C)", "in PCRE2 and RE2 it is one byte; write (?s:.) for one whole character"},
    {R"(\e)", R"(in PCRE2 and Java it is the escape character; write \x1B)"},
    {R"(\E)", R"(it ends a quotation, but no \Q began one; remove it)"},
    {R"(\g< \g')", "in PCRE2 it calls a group's pattern; write that pattern out again"},
    {R"(\g \k)",
     "it is one of the backreferences, and no known method matches those in linear "
     "time; capture both parts, and compare them in code; to add numbered ones, see the "
     "side trip backreferences"},
    {R"(\h)", R"(in PCRE2 and Java it is a horizontal space; write [\t\p{Zs}\x{180E}])"},
    {R"(\H)",
     R"(in PCRE2 and Java it is not a horizontal space; write [^\t\p{Zs}\x{180E}])"},
    {R"(\K)",
     "in PCRE2 it drops the text so far from the match; put what follows it in a "
     "group, and read that group"},
    {R"(\l \L \u \U \F)",
     R"(in Perl it changes case, and in Python \u or \U and hex digits are a code point; )"
     R"(write the characters themselves, or \\ for the backslash of a path)"},
    {R"(\m \M \y)", R"(in Tcl and PostgreSQL it is the edge of a word; write \b)"},
    {R"(\N{0 \N{1 \N{2 \N{3 \N{4 \N{5 \N{6 \N{7 \N{8 \N{9)",
     R"(in PCRE2 it is any character but a newline; write [^\n])"},
    {R"(\N{)",
     "in Python and Java it names a character; write the character itself, or its code "
     R"(point as in \x{20AC})"},
    {R"(\N)", R"(in PCRE2 it is any character but a newline; write [^\n])"},
    {R"(\o)", R"(in PCRE2, \o{101} is a code point in octal; write it in hex, \x{41})"},
    {R"(\R)",
     "in PCRE2 and Java it is any line break; write "
     R"((?:\r\n|[\n-\r\x85\x{2028}\x{2029}]), or (?:\r?\n) for the usual two)"},
    {R"(\V)",
     "in PCRE2 and Java it is not a vertical space; write "
     R"([^\n-\r\x85\x{2028}\x{2029}])"},
    {R"(\X)",
     "in PCRE2 and Java it is a grapheme cluster; "
     R"(the nearest here is (?:\PM\pM*), a character and its accents)"},
    {R"(\Y)", R"(in Tcl and PostgreSQL it is not the edge of a word; write \B)"},
    {R"(\Z)",
     R"(in Python it is the end of the text; write \z. In PCRE2 a final newline may )"
     R"(follow it; write \n?\z, which matches that too. In Java, any final line break; )"
     R"(write (?:\r\n|[\n\r\x85\x{2028}\x{2029}])?\z)"},
};

bool starts_with_any(std::string_view text, std::string_view spellings) {
  while (true) {
    const std::size_t space = spellings.find(' ');
    if (text.starts_with(spellings.substr(0, space))) return true;
    if (space == std::string_view::npos) return false;
    spellings.remove_prefix(space + 1);
  }
}

// The number that is written as `opening` and then exactly `size` digits.
std::optional<std::uint32_t> number_in(std::string_view text, std::string_view opening,
                                       std::size_t size, int base) {
  if (!text.starts_with(opening) || text.size() - opening.size() < size) return {};
  const std::string_view digits = text.substr(opening.size(), size);
  const char* end = digits.data() + size;
  std::uint32_t number = 0;
  const auto [stop, error] = std::from_chars(digits.data(), end, number, base);
  if (error != std::errc() || stop != end) return std::nullopt;
  return number;
}

std::optional<std::uint32_t> number_in_braces(std::string_view text,
                                              std::string_view opening, int base) {
  const std::size_t close = text.find('}', opening.size());
  if (close == std::string_view::npos) return std::nullopt;
  return number_in(text, opening, close - opening.size(), base);
}

std::string write_code(std::uint32_t code) {
  if (code >= 0xD800 && code <= 0xDFFF) {
    return R"(this one is half of a UTF-16 pair, so write a whole one, as in \x{1F600})";
  }
  if (code > 0x10FFFF) return "but Unicode has none so high";
  std::string digits;
  for (; code != 0 || digits.size() < 2; code /= 16) {
    digits.insert(digits.begin(), "0123456789ABCDEF"[code % 16]);
  }
  return digits.size() == 2 ? R"(write \x)" + digits : R"(write \x{)" + digits + "}";
}

// \c flips one bit of the character after it. PCRE2 first makes a small letter a capital.
std::string advice_for_control(std::uint32_t next) {
  if (next >= 'a' && next <= 'z') {
    return "in PCRE2 it makes a control character; " + write_code(next - 'a' + 1) +
           ". In Java it makes a printable one; " + write_code(next ^ 0x40);
  }
  const std::string kind = next >= '?' && next <= '_' ? "control" : "printable";
  return "in PCRE2 and Java it makes a " + kind + " character; " +
         write_code(next ^ 0x40);
}

// For an escape that gives a character by its number, we can work out our own spelling.
std::optional<std::string> advice_for_number(std::string_view text) {
  if (auto code = number_in(text, R"(\u)", 4, 16)) {
    const std::uint32_t low = number_in(text.substr(6), R"(\u)", 4, 16).value_or(0);
    const bool is_pair = *code / 1024 == 0xD800 / 1024 && low / 1024 == 0xDC00 / 1024;
    if (is_pair) code = 0x10000 + *code % 1024 * 1024 + low % 1024;
    return "in Python and Java it is a code point; " + write_code(*code);
  }
  if (const auto code = number_in(text, R"(\U)", 8, 16)) {
    return "in Python it is a code point; " + write_code(*code);
  }
  if (const auto code = number_in_braces(text, R"(\u{)", 16)) {
    return "in JavaScript it is a code point; " + write_code(*code);
  }
  if (const auto code = number_in_braces(text, R"(\N{U+)", 16)) {
    return "in PCRE2 it is a code point; " + write_code(*code);
  }
  if (const auto code = number_in_braces(text, R"(\o{)", 8)) {
    return "in PCRE2 it is a code point in octal; " + write_code(*code);
  }
  if (text.starts_with(R"(\c)") && text.size() > 2 && text[2] >= ' ' && text[2] <= '~') {
    return advice_for_control(static_cast<std::uint32_t>(text[2]));
  }
  return std::nullopt;
}

std::string advice_for_escape(std::string_view escape, std::string_view rest) {
  const std::string text = std::string(escape).append(rest);
  if (std::optional<std::string> advice = advice_for_number(text)) return *advice;
  for (const Advice& row : escape_advice) {
    if (starts_with_any(text, row.spellings)) return row.words;
  }
  const std::string character(escape.substr(1));
  if (character.size() > 1) {
    return "only ASCII punctuation needs a backslash; write " + character + " alone";
  }
  return "it has no meaning; write " + character + R"( for the letter, or \\)" +
         character + " for a backslash and then the letter";
}

}  // namespace

std::string unknown_escape(std::string_view escape, std::string_view rest) {
  return "unknown escape " + std::string(escape) + ": " + advice_for_escape(escape, rest);
}

std::optional<std::string> unknown_in_brackets(std::string_view rest) {
  if (!rest.starts_with('\\') || rest.starts_with(R"(\N{U+)")) return std::nullopt;
  const std::string cause = "unknown escape " + std::string(rest.substr(0, 2)) + ": ";
  const std::uint32_t digit = number_in(rest, "\\", 1, 8).value_or(0);
  if (digit != 0 && !number_in(rest, "\\", 2, 8)) {
    return cause + "in brackets, PCRE2 and Python read it as octal, not as a " +
           "backreference; " + write_code(digit);
  }
  for (const Advice& row : bracket_advice) {
    if (starts_with_any(rest, row.spellings)) return cause + row.words;
  }
  return std::nullopt;
}

}  // namespace rx
