// Compares text without regard to case, as the engine would.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace rx::tool {

/// Knows the cases of just those characters that it has been shown.
class Cases {
 public:
  /// Asks the engine for the other cases of each character of `text`.
  void learn(std::string_view text);

  /// Sets `bytes` to the sketch of `text`: a byte for each character, the same in any
  /// case. Other characters may have that byte too.
  void sketch(std::string_view text, std::string& bytes) const;

  /// If `text` starts with `start` in any case: how many of its bytes that takes.
  std::optional<std::size_t> size_of_start(std::string_view text,
                                           std::string_view start) const;

 private:
  bool knows(char32_t code) const { return code < least_.size() && least_[code] != 0; }
  char32_t least(char32_t code) const { return knows(code) ? least_[code] : code; }

  std::vector<char32_t> least_;  // By character: the lowest of its cases, or 0.
};

}  // namespace rx::tool
