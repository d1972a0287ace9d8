// Where a command reads and writes. process.cpp connects it to the real streams, and the
// tests to strings.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "reading/line_reader.hpp"

namespace rx::tool {

/// The colours in use, as terminal codes. They are those of GNU grep.
namespace colour {
constexpr std::string_view highlight = "\x1B[01;31m\x1B[K";
constexpr std::string_view name = "\x1B[35m\x1B[K";
constexpr std::string_view number = "\x1B[32m\x1B[K";
constexpr std::string_view separator = "\x1B[36m\x1B[K";
}  // namespace colour

/// A buffered stream of text.
class Output {
 public:
  /// Writes bytes at once, or throws.
  using Sink = std::function<void(std::string_view)>;

  Output(Sink sink, bool coloured);

  /// Whether `write` heeds its colour.
  bool coloured() const { return coloured_; }
  void set_coloured(bool coloured) { coloured_ = coloured; }

  void write(std::string_view text);
  void write(std::string_view text, std::string_view colour);

  /// Passes on whatever is waiting in the buffer.
  void flush();

 private:
  Sink sink_;
  bool coloured_;
  std::string buffer_;
};

/// A command's three standard streams.
struct Console {
  ByteSource input;
  Output output;
  Output errors;
};

/// Writes a line from rx to the user, after any output that came before it.
void report(Console& console, std::string_view message);

}  // namespace rx::tool
