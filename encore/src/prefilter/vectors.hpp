/// @file
/// Chooses the vector instructions for this processor, and defines `RX_VECTOR_CODE` if
/// there are any. Covered by teddy_test.cpp.
#pragma once

// On Windows, g++ does not align the stack as AVX2 needs.
#if !defined(RX_NO_SIMD) && defined(__GNUC__) && !defined(_WIN32)
#if defined(__x86_64__)
#include "prefilter/vectors_avx2.hpp"
#elif defined(__aarch64__) && defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)
#include "prefilter/vectors_neon.hpp"
#endif
#endif

#ifndef RX_VECTOR_CODE
namespace rx {
/// Whether this processor has vector instructions that we can use.
inline bool has_vectors() {
  return false;
}
}  // namespace rx
#endif
