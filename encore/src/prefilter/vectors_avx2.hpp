/// @file
/// What Teddy needs, in the AVX2 instructions of x86 processors.
#pragma once

#include <immintrin.h>

#include <array>
#include <bit>
#include <cstdint>

/// Only a function with this mark may use AVX2, so the program also runs without it.
#define RX_VECTOR_CODE [[gnu::target("avx2")]]

namespace rx {

/// Bytes side by side. An operator such as `&` works on each of them.
using Vector [[gnu::vector_size(32)]] = std::uint8_t;

/// Whether this processor has vector instructions that we can use.
inline bool has_vectors() {
  __builtin_cpu_init();
  return __builtin_cpu_supports("avx2");
}

/// Replaces each byte, which is below 16, with that entry of `table`.
RX_VECTOR_CODE inline Vector shuffle(const std::array<std::uint8_t, 16>& table,
                                     Vector bytes) {
  // Each half of the vector looks in its own copy of the table.
  const __m128i entries = _mm_loadu_si128(reinterpret_cast<const __m128i*>(table.data()));
  return Vector(
      _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(entries), __m256i(bytes)));
}

/// The index of the first byte from `from` on that is not 0, or else the size of a
/// vector.
RX_VECTOR_CODE inline std::size_t first_nonzero(Vector bytes, std::size_t from = 0) {
  const auto zeros =
      static_cast<std::uint32_t>(_mm256_movemask_epi8(__m256i(bytes == 0)));
  return static_cast<std::size_t>(std::countr_zero(~zeros >> from << from));
}

}  // namespace rx
