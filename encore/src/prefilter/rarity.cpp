#include "prefilter/rarity.hpp"

#include <algorithm>
#include <string>

namespace rx {
namespace {

// How many of a thousand bytes each one makes up, in a mixture of prose, code and logs.
// One who looks for a Cyrillic letter probably has a Cyrillic text, so bytes above ASCII
// count as common, and the first byte of a character as very common.
constexpr std::array<std::uint8_t, 256> per_thousand = [] {
  std::array<std::uint8_t, 256> counts{};
  for (unsigned byte = 0; byte < 256; ++byte) {
    counts[byte] = byte >= 0xC0 ? 100 : byte >= 0x80 ? 15 : byte > ' ' ? 2 : 1;
  }
  const auto set = [&](std::string_view bytes, std::uint8_t count) {
    for (const char byte : bytes) counts[static_cast<unsigned char>(byte)] = count;
  };
  set("-/:;_\"'()=xAEIST", 5);
  set("fpgwybvk23456789.,", 12);
  set("hldcum01\n", 25);
  set("etaoinsr", 60);
  set(" ", 150);
  return counts;
}();

// Each of them gets a turn with memchr, so too many would waste time on poor ones.
constexpr std::size_t most_rare_bytes = 5;

template <typename Test>
float share_of_bytes(Test test) {
  unsigned sum = 0;
  for (unsigned byte = 0; byte < 256; ++byte)
    sum += (test(byte) ? 1U : 0U) * per_thousand[byte];
  return std::min(1.0F, static_cast<float>(sum) / 1000);
}

}  // namespace

float share_of(const Bytes& bytes) {
  return share_of_bytes([&](unsigned byte) { return bytes[byte]; });
}

float share_of(const CharSet& set) {
  unsigned sum = 0;
  for (const Range range : set.ranges()) {
    for (char32_t character = range.first; character <= range.last; ++character) {
      sum += per_thousand[std::min<char32_t>(character, 0x80)];
      if (sum >= 1000) return 1;
    }
  }
  return static_cast<float>(sum) / 1000;
}

float sort_by_rarity(Fingerprint& fingerprint) {
  std::array<float, longest_fingerprint> by_offset{};
  for (const Mask& mask : fingerprint) {
    by_offset[mask.offset] =
        share_of_bytes([&](unsigned byte) { return mask.buckets[byte]; });
  }
  float share = 1;
  for (const Mask& mask : fingerprint) share *= by_offset[mask.offset];
  std::stable_sort(fingerprint.begin(), fingerprint.end(),
                   [&](const Mask& a, const Mask& b) {
                     return by_offset[a.offset] < by_offset[b.offset];
                   });
  return share;
}

std::vector<RareByte> rare_bytes_of(const Fingerprint& fingerprint) {
  std::vector<RareByte> found;
  std::string taken;
  for (const Mask& mask : fingerprint) {
    if (taken.size() >= most_rare_bytes && mask.offset > 0) continue;
    unsigned count = 0;
    unsigned sum = 0;
    for (unsigned byte = 0; byte < 256; ++byte) {
      count += mask.buckets[byte] != 0 ? 1U : 0U;
      sum += mask.buckets[byte] != 0 ? byte : 0U;
    }
    if (count != 1) continue;
    const auto byte = static_cast<char>(sum);
    if (taken.find(byte) != std::string::npos) continue;
    taken += byte;
    found.push_back({byte, mask.offset});
  }
  return found;
}

}  // namespace rx
