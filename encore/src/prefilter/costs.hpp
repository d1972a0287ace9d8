/// @file
/// How long the parts of a search take. Only the ratios matter, and a poor figure costs
/// time, never an answer.
#pragma once

#include <cstdint>

namespace rx {

/// A time, in picoseconds.
using Cost = std::uint64_t;

/// Rough times, on an AMD EPYC with AVX2.
namespace cost {
constexpr Cost memchr_byte = 12;  ///< `memchr` passes a byte.
constexpr Cost compare_byte = 25;  ///< Teddy does, when it can compare.
constexpr Cost teddy_byte = 120;  ///< Teddy does, when it has to shuffle.
constexpr Cost shift_or_byte = 500;  ///< Shift-or does.
constexpr Cost dfa_byte = 1'600;  ///< The DFA reads a byte.
constexpr Cost miss = 12'000;  ///< `memchr` stops where the fingerprint does not fit.
constexpr Cost candidate = 6'000;  ///< A candidate is handed to the DFA.
constexpr Cost mask = 1'600;  ///< A scanner has tested one more mask there.
constexpr Cost false_alarm = 24'000;  ///< The candidate proves to be no match.
}  // namespace cost

}  // namespace rx
