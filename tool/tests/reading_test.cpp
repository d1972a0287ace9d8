// Files as people save them give the same lines as clean UTF-8, in chunks of any size.
#include <gtest/gtest.h>

#include <string>
#include <string_view>
#include <vector>

#include "reading/decoder.hpp"

namespace rx::tool {
namespace {

using namespace std::string_view_literals;

struct SavedFile {
  std::string_view bytes;
  std::string_view lines;
  Findings findings = {};
};

void check_reading(const std::vector<SavedFile>& cases) {
  for (const SavedFile& row : cases) {
    for (const std::size_t chunk : {1U, 2U, 3U, 5U, 4096U}) {
      SCOPED_TRACE(testing::PrintToString(std::string(row.bytes)) + " in chunks of " +
                   std::to_string(chunk));
      Decoder decoder;
      std::string lines;
      for (std::size_t at = 0; at < row.bytes.size(); at += chunk) {
        lines += decoder.feed(row.bytes.substr(at, chunk));
      }
      lines += decoder.finish();
      if (!row.findings.unmarked_utf16) {
        EXPECT_EQ(lines, row.lines);
        EXPECT_EQ(decoder.findings(), row.findings);
      }
      EXPECT_EQ(decoder.findings().unmarked_utf16, row.findings.unmarked_utf16);
    }
  }
}

TEST(Reading, LineEnds) {
  check_reading({
      {"", ""},
      {"\n", "\n"},
      {"a\nb", "a\nb\n"},
      {"a\r\nb\r\n", "a\nb\n"},
      {"a\rb\r", "a\nb\n"},
      {"a\r\rb", "a\n\nb\n"},
      {"10%\r99%\nb\r", "10%\r99%\nb\n"},
      {"a\r\n\r\nb\n\rc\r\r\nd", "a\n\nb\n\rc\nd\n"},
      {"a\r\n\nb", "a\n\nb\n"},
      {"a\0b\nc\0\0\n"sv, "a\0b\nc\0\0\n"sv},
  });
}

TEST(Reading, ByteOrderMarks) {
  check_reading({
      {"\xEF\xBB\xBF", ""},
      {"\xEF\xBB\xBFé\r\n", "é\n"},
      {"\xFF\xFE", ""},
      {"\xFF\xFE\xE9\0\r\0\n\0\x0A\x4E\x34\xD8\x1E\xDD"sv, "é\n上𝄞\n"},
      {"\xFE\xFF\0\xE9\0\r\0\n\x4E\x0A\xD8\x34\xDD\x1E"sv, "é\n上𝄞\n"},
      {"\xFF\xFE\0\0\xE9\0\0\0\x1E\xD1\x01\0"sv, "é𝄞\n"},
      {"\0\0\xFE\xFF\0\0\0\xE9\0\x01\xD1\x1E"sv, "é𝄞\n"},
  });
}

TEST(Reading, DamagedUnitsBecomeReplacementCharacters) {
  const Findings broken{.broken_units = true};
  check_reading({
      {"\xFF\xFEx\0y"sv, "x\uFFFD\n", broken},
      {"\xFF\xFE\x34\xD8x\0"sv, "\uFFFDx\n", broken},
      {"\xFF\xFE\x1E\xDD\x34\xD8"sv, "\uFFFD\uFFFD\n", broken},
      {"\0\0\xFE\xFF\0\x11\0\0"sv, "\uFFFD\n", broken},
  });
}

TEST(Reading, OtherBytesAreWindows1252) {
  const Findings first_line{.windows_1252_line = 1};
  check_reading({
      {"a\r\nb\ncaf\xE9\n\xE9", "a\nb\ncafé\né\n", {.windows_1252_line = 3}},
      {"a\rb\rcaf\xE9", "a\nb\ncafé\n", {.windows_1252_line = 3}},
      {"\x80 \x93x\x94 \x9F\x81", "€ “x” Ÿ\xC2\x81\n", first_line},
      {"é\xE9中", "éé中\n", first_line},
      {"\xEF\xBB", "ï»\n", first_line},
      {"\xC0\xAF", "À¯\n", first_line},  // An overlong form,
      {"\xED\xA1\xA1", "í¡¡\n", first_line},  // a surrogate,
      {"\xF4\xA1\xA1\xA1", "ô¡¡¡\n", first_line},  // and a number that is too large.
      {"\uD7FF\uE000\U0010FFFF", "\uD7FF\uE000\U0010FFFF\n"},
  });
}

TEST(Reading, AStrayByteIsFoundAtAnyOffset) {
  for (std::size_t offset = 0; offset < 130; ++offset) {
    const std::string before(offset, 'x');
    const std::string after = std::string(64, 'x') + "\n";
    check_reading({{(before + "\xC3").append(after), (before + "Ã").append(after), {1}}});
  }
}

// Every start of a character, and then the bytes at the edges of each range that counts.
TEST(Reading, TheQuickCheckPassesOnlyWhatIsClean) {
  const std::string edges = "x\x80\x8F\x90\x9F\xA0\xBF\xC2";
  for (unsigned lead = 0x80; lead <= 0xFF; ++lead) {
    for (const char second : edges) {
      for (const char* rest : {"", "\x80", "\x80\x80", "\x80\x80\x80"}) {
        const std::string bytes = std::string{static_cast<char>(lead), second} + rest;
        const bool is_rare = lead == 0xCC || lead == 0xCD || lead == 0xF4;
        for (const std::size_t offset : {0U, 31U, 253U, 254U, 255U, 256U, 511U}) {
          ASSERT_EQ(is_surely_clean(std::string(offset, 'x') + bytes + "\n"),
                    is_utf8(bytes) && !is_rare)
              << testing::PrintToString(bytes) << " at " << offset;
        }
      }
    }
  }
}

TEST(Reading, LinesAreCountedAtAnySize) {
  for (const std::size_t size : {0U, 1U, 31U, 32U, 33U, 8160U, 8192U, 20'001U}) {
    EXPECT_EQ(count_lines(std::string(size, '\n')), size);
    EXPECT_EQ(count_lines(std::string(size, 'x') + "\n"), 1U);
  }
}

TEST(Reading, ABinaryFileKeepsItsBytesAndEndsLinesAtNuls) {
  Decoder decoder({.detects_binary = true});
  EXPECT_EQ(decoder.feed("\x80\n"), "€\n");
  EXPECT_FALSE(decoder.is_binary());
  EXPECT_EQ(decoder.feed("\x80\0\0a"sv), "\x80\n\n");
  EXPECT_TRUE(decoder.is_binary());
  EXPECT_EQ(decoder.finish("\x80"), "a\x80\n");
}

TEST(Reading, SeparateAccentsAreFound) {
  check_reading({
      {"é\ne\u0300", "é\ne\u0300\n", {.separate_accent_line = 2}},
      {"\u0370\n\n\u036F", "\u0370\n\n\u036F\n", {.separate_accent_line = 3}},
      {"\u02FF\u0370", "\u02FF\u0370\n"},
  });
}

TEST(Reading, Utf16WithoutAMarkIsFound) {
  const Findings unmarked{.unmarked_utf16 = true};
  check_reading({
      {"o\0n\0e\0\n\0"sv, "", unmarked},
      {"\0o\0n\0e\0\n"sv, "", unmarked},
      {"\x34\x04\x30\x04\x30\x04"sv, "", unmarked},
      {"\x2D\x4E\x87\x65\n\0"sv, "", unmarked},
      {"one\0two\0three\0"sv, "one\0two\0three\0\n"sv},
  });
}

TEST(Reading, ALineComesOutAsSoonAsItEnds) {
  Decoder decoder;
  EXPECT_EQ(decoder.feed("\n"), "\n");
  EXPECT_EQ(decoder.feed("a"), "");
  EXPECT_EQ(decoder.feed("b\r"), "");
  EXPECT_EQ(decoder.feed("\nc\nd"), "ab\nc\n");
  EXPECT_EQ(decoder.finish(), "d\n");
}

TEST(Reading, ALongFileWithOnlyCarriageReturnsIsNotHeldWhole) {
  const std::string line(1 << 20, 'x');
  Decoder decoder;
  std::string lines;
  for (int count = 0; count < 5; ++count) lines += decoder.feed(line + "\r");
  EXPECT_EQ(count_lines(lines), 5U);
  EXPECT_EQ(decoder.feed("\na\rb"), "a\n");
}

}  // namespace
}  // namespace rx::tool
