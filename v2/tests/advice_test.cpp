// What the errors say about the syntax of other engines.
#include "syntax/advice.hpp"

#include "support/errors.hpp"
#include "support/matches.hpp"

// Pastes the advice for `escape` between the brackets where it stood. It must then match
// what `meant` does, of the characters on each side of every edge of these classes.
inline void expect_advice_to_list(const std::string& escape, const std::string& meant) {
  SCOPED_TRACE("pattern: [" + escape + "]");
  const auto refused = rx::Regex::try_compile("[" + escape + "]");
  ASSERT_TRUE(std::holds_alternative<rx::SyntaxError>(refused));
  const std::string advice = std::get<rx::SyntaxError>(refused).what();
  const rx::Regex pasted("[" + advice.substr(advice.rfind(' ') + 1) + "]");
  const std::string edges =
      "\x01\b\t\n\v\r\x0E\x1F ![]\u0084\u0085\u0086\u009F\u00A0\u00A1\u167F\u1680\u1681"
      "\u180D\u180E\u180F\u1FFF\u2000\u200A\u200B\u2027\u2028\u2029\u202A\u202E\u202C"
      "\u202C\u202F\u2030\u205E\u205F\u2060\u2FFF\u3000\u3001\U0010FFFF";
  EXPECT_EQ(with_matches_marked(pasted, edges),
            with_matches_marked(rx::Regex(meant), edges));
}

TEST(Advice, NamesTheEscapeThenItsMeaningThenOurSpelling) {
  EXPECT_EQ(rx::unknown_escape(R"(\e)", "[0m"),
            R"(unknown escape \e: in PCRE2 and Java it is the escape character; )"
            R"(write \x1B)");
}

TEST(Advice, SpellsOutAControlOrOctalCode) {
  expect_refusals({
      {R"(a\cA)", 1, R"(control character; write \x01)"},
      {R"(\cj)", 0, R"(in PCRE2 it makes a control character; write \x0A)"},
      {R"(\ca)", 0, R"(In Java it makes a printable one; write \x21)"},
      {R"(\c`)", 0, R"(printable character; write \x20)"},
      {R"(\c1)", 0, R"(printable character; write \x71)"},
      {R"(\c[)", 0, R"(write \x1B)"},
      {R"(\c?)", 0, R"(write \x7F)"},
      {R"(\c)", 0, R"(\cA is a control character)"},
      {R"(\o{351})", 0, R"(octal; write \xE9)"},
      {R"(\o{9})", 0, "write it in hex"},
      {R"(\N{U+20AC})", 0, R"(write \x{20AC})"},
      {R"(\U0001d11e)", 0, R"(write \x{1D11E})"},
      {R"(\U00110000)", 0, "none so high"},
  });
}

TEST(Advice, SpellsOutAUtf16Code) {
  expect_refusals({
      {R"(\u20ac)", 0, R"(write \x{20AC})"},
      {R"(\u00e9\u00e8)", 0, R"(write \xE9)"},
      {R"(\uD83D\uDE00)", 0, R"(write \x{1F600})"},
      {R"(\uD83D\u0041)", 0, "half of a UTF-16 pair"},
      {R"(\u{1F600})", 0, R"(write \x{1F600})"},
      {R"(\u{})", 0, "hex digits"},
      {R"(\u20)", 0, "hex digits"},
  });
}

TEST(Advice, HorizontalSpace) {
  expect_refusals({
      {R"(\h)", 0, R"(horizontal space; write [\t\p{Zs}\x{180E}])"},
      {R"(\H)", 0, R"(write [^\t\p{Zs}\x{180E}])"},
  });
  const std::string spaces =
      R"(\t \xA0\x{1680}\x{180E}\x{2000}-\x{200A}\x{202F}\x{205F}\x{3000})";
  expect_advice_to_list(R"(\h)", "[" + spaces + "]");
  expect_advice_to_list(R"(\H)", "[^" + spaces + "]");
}

TEST(Advice, TheEndOfTheText) {
  expect_refusals({
      {R"(a\Z)", 1, R"(in Python it is the end of the text; write \z)"},
      {R"(a\Z)", 1, R"(In PCRE2 a final newline may follow it; write \n?\z)"},
      {R"(a\Z)", 1, R"(line break; write (?:\r\n|[\n\r\x85\x{2028}\x{2029}])?\z)"},
  });
}

TEST(Advice, TheOtherEscapesOfOtherEngines) {
  expect_refusals({
      {R"(\R)", 0, R"(line break; write (?:\r\n|[\n-\r\x85\x{2028}\x{2029}]))"},
      {R"(\V)", 0, R"(write [^\n-\r\x85\x{2028}\x{2029}])"},
      {R"(a\Kb)", 1, "read that group"},
      {R"(\N)", 0, R"(write [^\n])"},
      {R"(\N{3})", 0, R"(write [^\n])"},
      {R"(\N{EM DASH})", 0, "names a character"},
      {R"(\X)", 0, "grapheme cluster"},
      // A repeat may follow, so what is more than one item comes in a group.
      {R"(\X)", 0, R"((?:\PM\pM*))"},
      {R"(\R)", 0, R"(or (?:\r?\n))"},
      {R"(\C)", 0, "one byte"},
      {R"(a\E)", 1, R"(no \Q)"},
      {R"(\k<n>)", 0, "backreferences"},
      {R"(\g{-1})", 0, "side trip backreferences"},
      {R"(\g<1>)", 0, "calls a group's pattern"},
      {R"(\ycat)", 0, R"(write \b)"},
  });
}

TEST(Advice, OffersABackslashOnlyWhereOneMayBeMeant) {
  expect_refusals({
      {R"(\“)", 0, "write “ alone"},
      {R"(C:\Users)", 2, R"(\\ for the backslash of a path)"},
      {R"(C:\Temp)", 2, R"(write T for the letter, or \\T)"},
  });
}

TEST(Advice, EscapesThatBracketsCannotHold) {
  expect_refusals({
      {R"([\b])", 1, R"(backspace; write \x08)"},
      {R"([,\z])", 2, "out of the brackets"},
      {R"([\Q-]\E])", 1, "cannot hold a quotation"},
      {R"([,\Z])", 2, "out of the brackets"},
      {R"([a-\X])", 3, "out of the brackets"},
      {R"([\1-\7])", 1, R"(octal, not as a backreference; write \x01)"},
      {R"([\N{U+20AC}])", 1, R"(write \x{20AC})"},
      {R"([\N{EM DASH}])", 1, "names a character"},
  });
  expect_advice_to_list(R"(\R)", R"([\n\v\f\r\x85\x{2028}\x{2029}])");
  expect_advice_to_list(R"(\V)", R"([^\n\v\f\r\x85\x{2028}\x{2029}])");
  expect_advice_to_list(R"(\N)", R"([^\n])");
}
