// Lets one loop use the widest vectors that the processor has. It is compiled for each
// width, and the choice is made at run time.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <functional>
#include <numeric>
#include <string_view>

namespace rx::tool {

// Operators work on each byte of a vector. A comparison gives a byte that is odd for yes,
// and 0 for no. So a single byte will do where the compiler has no vectors.
#ifdef __GNUC__
using NarrowVector [[gnu::vector_size(16)]] = unsigned char;
#else
using NarrowVector = unsigned char;
#endif

// On Windows, g++ does not align the stack as AVX2 needs.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32) && !defined(RX_NO_SIMD)
#define RX_HAS_WIDE_VECTORS

using WideVector [[gnu::vector_size(32)]] = unsigned char;

template <typename Loop>
[[gnu::target("avx2"), gnu::flatten]] auto with_wide_vectors(const Loop& loop) {
  return loop.template operator()<WideVector>();
}
#endif

/// Fills `vector` from any address. It is not returned, since how that is done would
/// depend on the processor.
template <typename Vector>
void load(Vector& vector, const char* bytes) {
  std::memcpy(&vector, bytes, sizeof vector);
}

/// Whether any byte of `vector` is not 0.
template <typename Vector>
bool is_any_set(const Vector& vector) {
  std::array<std::uint64_t, (sizeof vector + 7) / 8> words{};
  std::memcpy(words.data(), &vector, sizeof vector);
  return std::accumulate(words.begin(), words.end(), std::uint64_t{}, std::bit_or()) != 0;
}

/// As `text.rfind(byte)`, which goes a byte at a time where the system could do better.
inline std::size_t find_last(std::string_view text, char byte) {
#ifdef __GLIBC__
  const auto* last = static_cast<const char*>(memrchr(text.data(), byte, text.size()));
  return last != nullptr ? static_cast<std::size_t>(last - text.data()) : text.npos;
#else
  return text.rfind(byte);
#endif
}

/// Calls `loop`, a lambda whose template argument is the type of a vector.
template <typename Loop>
auto with_vectors(const Loop& loop) {
#ifdef RX_HAS_WIDE_VECTORS
  if (__builtin_cpu_supports("avx2")) return with_wide_vectors(loop);
#endif
  return loop.template operator()<NarrowVector>();
}

}  // namespace rx::tool
