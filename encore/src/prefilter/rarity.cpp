#include "prefilter/rarity.hpp"

#include <algorithm>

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
// A stop takes about as long as the DFA does over this many bytes.
constexpr float price = 20;
// In characters: a longer run is hardly any better.
constexpr std::size_t longest_run = 8;

template <typename Test>
float share_of_bytes(Test test) {
  unsigned sum = 0;
  for (unsigned byte = 0; byte < 256; ++byte)
    sum += (test(byte) ? 1U : 0U) * per_thousand[byte];
  return std::min(1.0F, static_cast<float>(sum) / 1000);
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

// The transitions of the states that are at one distance from accepting.
struct Level {
  float share = 0;  // of the characters that lead nearer
  bool lingers = false;  // whether any transition does not
  Bytes nearer;  // the bytes of those that do
  Bytes lingering;  // and of the others
};

// By distance, up to that of the start. States that are farther count as that far.
std::vector<Level> levels_of(const Machine& machine,
                             const std::vector<std::size_t>& distances) {
  std::vector<Level> levels(distances[machine.start] + 1);
  for (StateId state = 0; state < machine.states.size(); ++state) {
    const std::size_t distance = std::min(distances[state], levels.size() - 1);
    if (distance == 0) continue;
    Level& level = levels[distance];
    float share = 0;
    for (const Transition& transition : machine.states[state].transitions) {
      const bool is_nearer = distances[transition.target] < distance;
      if (is_nearer) share += share_of(*transition.set);
      (is_nearer ? level.nearer : level.lingering) |= bytes_of(*transition.set);
      level.lingers |= !is_nearer;
    }
    level.share = std::max(level.share, share);
  }
  return levels;
}

}  // namespace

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

std::size_t rarest_distance(const Machine& machine,
                            const std::vector<std::size_t>& distances) {
  if (distances[machine.start] == too_far) return 0;
  const std::vector<Level> levels = levels_of(machine, distances);
  // What the fingerprint of the start has already is no use.
  std::size_t distance = levels.size() - 1;
  Bytes lead_in;
  for (std::size_t seen = 0; distance > 0 && seen < longest_run; ++seen) {
    if (levels[distance].lingers) break;
    lead_in |= levels[distance].nearer;
    if (levels[distance--].nearer[0x80]) break;  // Its size in bytes may vary.
  }
  std::pair<float, std::size_t> best{price, 0};
  for (; distance > 0; lead_in |= levels[distance--].nearer) {
    lead_in |= levels[distance].lingering;
    float share = levels[distance].share;
    for (std::size_t next = distance - 1; next > 0 && distance - next < longest_run;
         --next) {
      if (share >= 1 || levels[next].share >= 1 || levels[next].lingers) break;
      // After a set whose characters differ in size, a fingerprint is blurred.
      if (levels[next + 1].nearer[0x80] && levels[next + 1].nearer.count() > 0x80) break;
      share *= levels[next].share;
    }
    if (share * price >= best.first) continue;
    // A walk back ends at a byte that is not of the lead-in, or at the last candidate.
    const float ends =
        share + share_of_bytes([&](unsigned byte) { return !lead_in[byte]; });
    const float cost = share * (price + 1 / std::max(ends, 1e-6F));
    if (cost < best.first) best = {cost, distance};
  }
  return best.second;
}

}  // namespace rx
