/// @file
/// Passes over bytes on which a state only leads back to itself. Covered by
/// loop_test.cpp.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

#include "text/byte_set.hpp"

namespace rx {

/// The bytes that go round one loop. While the state stays the same, no read has to wait
/// for another.
class Loop {
 public:
  /// `staying` has either all the bytes above ASCII, or none of them.
  explicit Loop(const Bytes& staying) : exit_count_(staying.size() - staying.count()) {
    for (std::size_t byte = 0; byte < staying.size(); ++byte) {
      stays_[byte] = staying[byte];
      if (!staying[byte]) exit_ = static_cast<char>(byte);
    }
  }

  /// The first position from `from` on whose byte does not stay, or the end of the text.
  std::size_t end(std::string_view text, std::size_t from) const {
    if (exit_count_ == 0) return text.size();
    if (exit_count_ == 1) return std::min(text.find(exit_, from), text.size());
    while (from < text.size() && stays_[static_cast<unsigned char>(text[from])]) ++from;
    return from;
  }

  /// Notes the length of one more run. Returns whether the runs are long enough to be
  /// worth leaving a DFA's own loop for.
  bool pays_after(std::size_t length) {
    credit_ = std::min(credit_ + length, 64 * price);
    if (credit_ < price) return false;
    credit_ -= price;
    return true;
  }

 private:
  // To leave that loop and come back takes as long as it does over this many bytes.
  static constexpr std::size_t price = 16;

  std::array<bool, 256> stays_{};  // by byte
  std::size_t exit_count_;
  char exit_ = 0;  // a byte that does not stay
  std::size_t credit_ = 16 * price;  // in bytes
};

}  // namespace rx
