/// @file
/// The same as vectors_avx2.hpp, in the NEON instructions of 64-bit ARM processors.
#pragma once

#include <arm_neon.h>

#include <array>
#include <bit>
#include <cstdint>

/// @cond
#define RX_VECTOR_CODE

namespace rx {

using Vector = uint8x16_t;

inline bool has_vectors() {
  return true;
}

inline Vector shuffle(const std::array<std::uint8_t, 16>& table, Vector bytes) {
  return vqtbl1q_u8(vld1q_u8(table.data()), bytes);
}

// NEON cannot gather one bit from each byte, but a narrowing shift gathers four.
inline std::size_t first_nonzero(Vector bytes, std::size_t from = 0) {
  const uint16x8_t pairs = vreinterpretq_u16_u8(vtstq_u8(bytes, bytes));
  const std::uint64_t bits = vget_lane_u64(vreinterpret_u64_u8(vshrn_n_u16(pairs, 4)), 0);
  return static_cast<std::size_t>(std::countr_zero(bits >> 4 * from << 4 * from)) / 4;
}

}  // namespace rx
/// @endcond
