#include "console.hpp"

#include <utility>

namespace rx::tool {

constexpr std::size_t buffer_size = 65'536;

Output::Output(Sink sink, bool coloured) : sink_(std::move(sink)), coloured_(coloured) {}

void Output::write(std::string_view text) {
  if (buffer_.size() + text.size() > buffer_size) flush();
  if (text.size() > buffer_size) {
    sink_(text);
  } else {
    buffer_ += text;
  }
}

void Output::write(std::string_view text, std::string_view colour) {
  if (coloured_) write(colour);
  write(text);
  if (coloured_) write("\x1B[m\x1B[K");
}

// The buffer is emptied even if the sink throws, so that a failure is reported once.
void Output::flush() {
  std::string waiting = std::exchange(buffer_, {});
  if (!waiting.empty()) sink_(waiting);
  waiting.clear();
  buffer_ = std::move(waiting);  // Keeps its memory.
}

void report(Console& console, std::string_view message) {
  console.output.flush();
  console.errors.write("rx:", colour::highlight);
  console.errors.write(" ");
  console.errors.write(message);
  console.errors.write("\n");
  console.errors.flush();
}

}  // namespace rx::tool
