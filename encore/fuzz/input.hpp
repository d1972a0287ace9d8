// What the fuzzers share: taking an input apart, and reporting a broken promise.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>

#include <rx/regex.hpp>

namespace rx::fuzz {

/// The bytes that libFuzzer made up. Settings come off the front.
class Input {
 public:
  Input(const std::uint8_t* data, std::size_t size)
      : rest_(reinterpret_cast<const char*>(data), size) {}

  /// The next byte, or 0 once they have run out.
  unsigned byte() {
    if (rest_.empty()) return 0;
    const auto first = static_cast<unsigned char>(rest_.front());
    rest_.remove_prefix(1);
    return first;
  }

  /// The options that change what a pattern means, from the next byte.
  Options options() {
    const unsigned bits = byte();
    return {.ignore_case = (bits & 1) != 0,
            .dot_all = (bits & 2) != 0,
            .textbook = (bits & 4) != 0,
            .multiline = (bits & 8) != 0};
  }

  /// The bytes before the next `separator`, which is dropped.
  std::string_view until(char separator) {
    const std::string_view part = rest_.substr(0, rest_.find(separator));
    rest_.remove_prefix(part.size());
    byte();
    return part;
  }

  /// All that has not been taken.
  std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
};

/// Unless `promise` holds, stops the program, which makes libFuzzer save the input.
inline void require(bool holds, std::string_view promise) {
  if (holds) return;
  std::cerr << "broken promise: " << promise << '\n';
  std::abort();
}

}  // namespace rx::fuzz
