/// @file
/// Looks for positions where a few nearby bytes pass a cheap test, 32 positions at a time
/// if the processor has AVX2. Covered by probes_test.cpp.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace rx {

/// Eight tests are made at once, one in each bit.
using Lanes = std::uint8_t;

/// A probe looks no further ahead than this many bytes.
constexpr std::size_t probe_reach = 16;

/// For each lane, the bytes that may stand at `offset`. A byte is looked up by its two
/// halves, which one instruction can do for 32 bytes. That may let in more, never fewer.
struct Probe {
  std::size_t offset = 0;  ///< From the position being tested.
  std::array<Lanes, 16> low{};  ///< The lanes that allow each value of the low four bits.
  std::array<Lanes, 16> high{};  ///< The same for the high four.

  /// Lets `byte` pass in `lanes`.
  void allow(unsigned byte, Lanes lanes) {
    low[byte % 16] |= lanes;
    high[byte / 16] |= lanes;
  }

  /// The lanes in which `byte` passes.
  Lanes test(unsigned char byte) const { return low[byte % 16] & high[byte / 16]; }
};

/// Finds the first position from `from` on where some lane passes all of `probes`, which
/// are at least one, in order of offset. Returns npos if there is none.
using Finder = std::size_t (*)(std::span<const Probe> probes, std::string_view text,
                               std::size_t from);

/// A Finder for any processor.
std::size_t find_portably(std::span<const Probe> probes, std::string_view text,
                          std::size_t from);

/// The fastest Finder that this processor can run.
Finder fastest_finder();

}  // namespace rx
