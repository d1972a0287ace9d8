// Turns a file, however it was saved, into lines of valid UTF-8 that end in a line feed.
// The result does not depend on how the bytes were cut into chunks, and a line comes out
// as soon as its line feed has gone in. Tested in tests/reading_test.cpp.
//
// A binary file is the exception. From the chunk that shows it to be one, its bytes are
// not checked or repaired.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "reading/encodings.hpp"
#include "reading/scans.hpp"

namespace rx::tool {

/// What a user should know about a file. Lines count from 1, and 0 means none so far.
struct Findings {
  std::uint64_t windows_1252_line = 0;  ///< The first with a byte that is not UTF-8.
  std::uint64_t separate_accent_line = 0;  ///< The first with one of U+0300 to U+036F.
  bool broken_units = false;  ///< Part of a UTF-16 or UTF-32 file was no character.
  bool unmarked_utf16 = false;  ///< It looks like UTF-16, but does not say so.
  bool operator==(const Findings&) const = default;
};

/// The ways in which a reader may want less done.
struct Decoding {
  /// Carriage returns may stay before a line feed, for `take_line` to drop.
  bool leaves_returns = false;
  /// A NUL shows that the file is binary,
  bool detects_binary = false;
  /// and then each ends a line, as in GNU grep. Or a disk image would be one long line.
  bool ends_lines_at_nuls = true;
};

/// Bytes in, lines out. The lines returned are valid until the next call, and may be the
/// very bytes that went in.
class Decoder {
 public:
  explicit Decoder(Decoding decoding = {}) : decoding_(decoding) {}

  /// Takes the next bytes, and returns the lines that they complete, if any.
  std::string_view feed(std::string_view bytes);

  /// Takes the last bytes of the file, and returns the lines that are left.
  std::string_view finish(std::string_view bytes = "");

  /// Whether the file has turned out to be UTF-8 with line feeds. From then on, whole
  /// lines that need no change are not copied.
  bool is_plain() const;

  bool is_binary() const { return is_binary_; }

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
  void look_for_nuls(std::size_t from);
  void judge_lone_returns(std::size_t from, bool at_end);
  void end_lines_at_returns(std::size_t from);
  void drop_returns_before_line_feeds();
  std::string_view checked(std::string_view lines);

  Decoding decoding_;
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
  bool is_binary_ = false;
  Findings findings_;
};

/// What comes before a line feed, less the carriage returns that belong to the line end.
inline std::string_view without_returns(std::string_view line) {
  while (line.ends_with('\r')) line.remove_suffix(1);
  return line;
}

/// Takes the first of `lines` off them, and returns it without its line end.
inline std::string_view take_line(std::string_view& lines) {
  const std::string_view line = lines.substr(0, lines.find('\n'));
  lines.remove_prefix(line.size() + 1);
  return without_returns(line);
}

}  // namespace rx::tool
