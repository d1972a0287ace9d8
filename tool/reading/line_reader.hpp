// Reads a file as lines of UTF-8, and puts into words what the decoder finds on the way.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "reading/decoder.hpp"

namespace rx::tool {

/// Fills some of a buffer and says how much of it, or 0 at the end.
using ByteSource = std::function<std::size_t(char* into, std::size_t size)>;

/// What the patterns make worth a note, or need of the lines.
struct Concerns {
  bool accents = false;  ///< One of them is not ASCII.
  bool carriage_returns = false;  ///< One of them cannot match without one.
  bool line_ends = false;  ///< One of them may look for the end of a line.
  bool nuls = false;  ///< One of them cannot match without a NUL.
};

/// Holds one block of the file, or one line if that is longer.
class LineReader {
 public:
  LineReader(ByteSource source, Concerns concerns, bool detects_binary = false);

  /// Whether it was to look for a NUL, and has met one.
  bool is_binary() const { return decoder_.is_binary(); }

  /// Whether the last line has been read.
  bool at_end() const { return at_end_; }

  /// Asks the source once, and returns the lines completed, which may be none. Each ends
  /// in a line feed, and is for `take_line`. They are valid until the next call.
  std::string_view read();

  /// The notes that have not been taken yet. A file gets each kind once.
  std::vector<std::string> take_notes();

 private:
  // Large enough that a read costs little, small enough to stay in the cache.
  static constexpr std::size_t read_size = 96 << 10;
  // The room before it, for the start of a line that the last read cut short. It is half
  // a page, since some processors copy at half speed between addresses that are nearly
  // the same within their pages, and the kernel's copy of a file starts one.
  static constexpr std::size_t room_before = 2048;

  struct alignas(4096) Block {
    std::array<char, room_before + read_size> bytes;
  };

  ByteSource source_;
  Concerns concerns_;
  std::unique_ptr<Block> block_{new Block};  // Not zeroed, since most files are small.
  std::string_view held_;  // In the block, and not yet decoded.
  Decoder decoder_;
  Findings noted_;
  bool at_end_ = false;
};

}  // namespace rx::tool
