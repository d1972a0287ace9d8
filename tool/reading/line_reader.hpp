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

/// What the patterns make worth a note.
struct Concerns {
  bool accents = false;  ///< One of them is not ASCII.
  bool carriage_returns = false;  ///< One of them cannot match without one.
};

/// Holds one block of the file, or one line if that is longer.
class LineReader {
 public:
  LineReader(ByteSource source, Concerns concerns);

  /// Whether the last line has been read.
  bool at_end() const { return at_end_; }

  /// Asks the source once, and returns the lines completed, which may be none. Each ends
  /// in a line feed. They are valid until the next call.
  std::string_view read();

  /// The notes that have not been taken yet. A file gets each kind once.
  std::vector<std::string> take_notes();

 private:
  // Some processors copy at half speed between addresses that are nearly the same within
  // their pages. The kernel's copy of a file starts a page, and so, often, does the
  // decoder's. So ours starts in the middle of one.
  struct alignas(4096) Block {
    std::array<char, 2048> gap;
    // Large enough that a read costs little, small enough to stay in the cache.
    std::array<char, 65'536> bytes;
  };

  ByteSource source_;
  Concerns concerns_;
  std::unique_ptr<Block> block_ = std::make_unique<Block>();
  Decoder decoder_;
  Findings noted_;
  bool at_end_ = false;
};

}  // namespace rx::tool
