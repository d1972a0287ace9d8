// Turns a file, however it was saved, into lines of valid UTF-8 that end in a line feed.
// The result does not depend on how the bytes were cut into chunks, and a line comes out
// as soon as its line feed has gone in. Tested in tests/reading_test.cpp.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "reading/encodings.hpp"

namespace rx::tool {

/// What a user should know about a file. Lines count from 1, and 0 means none so far.
struct Findings {
  std::uint64_t windows_1252_line = 0;  ///< The first with a byte that is not UTF-8.
  std::uint64_t separate_accent_line = 0;  ///< The first with one of U+0300 to U+036F.
  bool broken_units = false;  ///< Part of a UTF-16 or UTF-32 file was no character.
  bool unmarked_utf16 = false;  ///< It looks like UTF-16, but does not say so.
  bool operator==(const Findings&) const = default;
};

/// Bytes in, lines out. The lines returned are valid until the next call.
class Decoder {
 public:
  /// Takes the next bytes, and returns the lines that they complete, if any.
  std::string_view feed(std::string_view bytes);

  /// Takes the end of the file, and returns the last line if it had no line end.
  std::string_view finish();

  /// What has come to light so far.
  const Findings& findings() const { return findings_; }

  /// Whether a carriage return has been taken as a line's end, or as part of one.
  bool has_dropped_returns() const { return has_dropped_returns_; }

 private:
  // What a carriage return is when no line feed follows it.
  enum class LoneReturn { unknown, character, line_end };

  std::string_view decode(std::string_view bytes, bool at_end);
  void sample(std::string_view bytes, bool at_end);
  void append_text(std::string_view bytes, bool at_end);
  void judge_lone_returns(std::size_t from, bool at_end);
  void end_lines_at_returns(std::size_t from);
  void drop_returns_before_line_feeds();
  std::string_view checked(std::string_view lines);

  std::optional<Encoding> encoding_;  // Unknown while a byte-order mark may be arriving.
  std::string sample_;  // The start of the file.
  std::string waiting_;  // Part of a byte-order mark, or of a wide character.
  std::string text_;  // The lines last returned, then the start of the next.
  std::string repaired_;
  std::size_t returned_ = 0;
  std::uint64_t lines_before_ = 0;
  LoneReturn lone_return_ = LoneReturn::unknown;
  std::size_t first_return_ = std::string::npos;  // In text_, while that is unknown.
  bool after_carriage_return_ = false;
  bool has_dropped_returns_ = false;
  Findings findings_;
};

/// Takes the first of `lines` off them, and returns it without its line feed.
inline std::string_view take_line(std::string_view& lines) {
  const std::string_view line = lines.substr(0, lines.find('\n'));
  lines.remove_prefix(line.size() + 1);
  return line;
}

/// How many line feeds `text` holds.
std::size_t count_lines(std::string_view text);

}  // namespace rx::tool
