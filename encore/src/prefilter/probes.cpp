#include "prefilter/probes.hpp"

#include <algorithm>
#include <bit>
#include <cstring>

// On Windows, g++ does not align the stack as these vectors need.
#if defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)
#include <immintrin.h>
#define RX_MAY_HAVE_AVX2
#endif

namespace rx {

std::size_t find_portably(std::span<const Probe> probes, std::string_view text,
                          std::size_t from) {
  // Eight positions side by side in one word, so that there is one branch for them all.
  for (; from + probes.back().offset < text.size(); from += 8) {
    const std::size_t count =
        std::min<std::size_t>(8, text.size() - probes.back().offset - from);
    std::uint64_t passed = ~std::uint64_t{0};
    for (auto probe = probes.begin(); probe != probes.end() && passed != 0; ++probe) {
      std::uint64_t lanes = 0;
      for (std::size_t index = 0; index < count; ++index) {
        lanes |= std::uint64_t{probe->test(text[from + probe->offset + index])}
                 << 8 * index;
      }
      passed &= lanes;
    }
    if (passed != 0) return from + std::countr_zero(passed) / 8;
  }
  return std::string_view::npos;
}

#ifdef RX_MAY_HAVE_AVX2
namespace {

[[gnu::target("avx2")]] __m256i look_up(const std::array<Lanes, 16>& table,
                                        __m256i halves) {
  const __m128i entries = _mm_loadu_si128(reinterpret_cast<const __m128i*>(table.data()));
  return _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(entries),
                             halves & _mm256_set1_epi8(15));
}

// One bit for each of the 32 positions from `block` on, set where it passes.
template <std::size_t count>
[[gnu::target("avx2")]] std::uint32_t test_block(std::span<const Probe> probes,
                                                 const char* block) {
  __m256i passed = _mm256_set1_epi8(-1);
  for (const Probe& probe : std::span<const Probe, count>(probes)) {
    const __m256i bytes =
        _mm256_loadu_si256(reinterpret_cast<const __m256i*>(block + probe.offset));
    passed &=
        look_up(probe.low, bytes) & look_up(probe.high, _mm256_srli_epi16(bytes, 4));
  }
  return ~_mm256_movemask_epi8(_mm256_cmpeq_epi8(passed, _mm256_setzero_si256()));
}

// With `count` fixed, the compiler unrolls the probes and keeps them in registers.
template <std::size_t count>
[[gnu::target("avx2")]] std::size_t find_with(std::span<const Probe> probes,
                                              std::string_view text, std::size_t from) {
  const std::size_t reach = probes.back().offset;
  for (; from + reach + 32 <= text.size(); from += 32) {
    const std::uint32_t passed = test_block<count>(probes, text.data() + from);
    if (passed != 0) return from + std::countr_zero(passed);
  }
  if (from + reach >= text.size()) return std::string_view::npos;
  // A whole block would read past the end of the text, so the last one is a copy.
  std::array<char, 32 + probe_reach> tail{};
  std::memcpy(tail.data(), text.data() + from, text.size() - from);
  from += std::countr_zero(test_block<count>(probes, tail.data()));
  return from + reach < text.size() ? from : std::string_view::npos;
}

std::size_t find_with_avx2(std::span<const Probe> probes, std::string_view text,
                           std::size_t from) {
  switch (probes.size()) {
    case 1: return find_with<1>(probes, text, from);
    case 2: return find_with<2>(probes, text, from);
    case 3: return find_with<3>(probes, text, from);
    case 4: return find_with<4>(probes, text, from);
    default: return find_with<std::dynamic_extent>(probes, text, from);
  }
}

}  // namespace
#endif

Finder fastest_finder() {
#ifdef RX_MAY_HAVE_AVX2
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx2")) return find_with_avx2;
#endif
  return find_portably;
}

}  // namespace rx
