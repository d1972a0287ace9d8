// The loops that most bytes of a file go through, a vector at a time.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <numeric>
#include <string_view>

#include "system/vectors.hpp"

namespace rx::tool {

/// How many line feeds `text` holds.
inline std::size_t count_lines(std::string_view text) {
  return with_vectors([text]<typename Vector>() {
    // Two vectors are read at a step, so that fewer sums wait on the one before.
    constexpr std::size_t step = 2 * sizeof(Vector);
    constexpr std::size_t most_steps = 127;  // Any more could overflow a byte.
    std::string_view rest = text;
    std::size_t total = 0;
    while (rest.size() >= step) {
      Vector counts{};
      for (auto left = std::min(rest.size() / step, most_steps); left > 0; --left) {
        Vector first, second;
        load(first, rest.data());
        load(second, rest.data() + sizeof first);
        counts += ((first == '\n') & 1) + ((second == '\n') & 1);
        rest.remove_prefix(step);
      }
      std::array<unsigned char, sizeof counts> each;
      std::memcpy(each.data(), &counts, sizeof counts);
      total += std::accumulate(each.begin(), each.end(), 0U);
    }
    for (const char byte : rest) total += byte == '\n' ? 1 : 0;
    return total;
  });
}

/// In bytes. Most pieces of this size are ASCII, even in a text that is not.
constexpr std::size_t piece_size = 256;

/// Whether a byte of `piece` may be out of place in UTF-8, or part of a separate accent.
/// That can be told from the three bytes before it, so these must exist.
template <typename Vector>
[[gnu::always_inline]] inline bool is_doubtful(const char* piece) {
  Vector byte;
  Vector all;
  load(all, piece - 3);
  for (std::size_t at = 0; at < piece_size; at += sizeof byte) {
    load(byte, piece + at);
    all |= byte;
  }
  if (!is_any_set(all & 0x80)) return false;

  decltype(byte == 0) doubt{};
  for (std::size_t at = 0; at < piece_size; at += sizeof byte) {
    Vector back1, back2, back3;
    load(byte, piece + at);
    load(back1, piece + at - 1);
    load(back2, piece + at - 2);
    load(back3, piece + at - 3);
    const auto must_continue = (back1 >= 0xC0) | (back2 >= 0xE0) | (back3 >= 0xF0);
    doubt |= must_continue ^ ((byte & 0xC0) == 0x80);
    // Overlong forms, surrogates, U+100000 and beyond, and U+0300 to U+037F.
    doubt |= ((back1 | 1) == 0xC1) | ((back1 == 0xE0) & (byte <= 0x9F));
    doubt |= (back1 == 0xF0) & (byte <= 0x8F);
    doubt |= (back1 == 0xED) & (byte >= 0xA0);
    doubt |= (back1 >= 0xF4) | ((back1 | 1) == 0xCD);
  }
  return is_any_set(doubt);
}

/// Whether whole `lines` are surely valid UTF-8 with no separate accents. A few rare
/// characters get a wrong no.
inline bool is_surely_clean(std::string_view lines) {
  return with_vectors([lines]<typename Vector>() {
    for (std::size_t at = 0; at < lines.size(); at += piece_size) {
      const char* piece = lines.data() + at;
      // The first and the last piece are copied, to have spaces around them.
      std::array<char, 3 + piece_size> copy;
      if (at == 0 || at + piece_size > lines.size()) {
        const std::size_t before = at == 0 ? 0 : 3;
        copy.fill(' ');
        lines.copy(&copy[3 - before], before + piece_size, at - before);
        piece = &copy[3];
      }
      if (is_doubtful<Vector>(piece)) return false;
    }
    return true;
  });
}

}  // namespace rx::tool
