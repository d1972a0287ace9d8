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
  for (const char byte : std::string_view("-/:;_\"'()=xAEIST")) counts[byte] = 5;
  for (const char byte : std::string_view("fpgwybvk23456789.,")) counts[byte] = 12;
  for (const char byte : std::string_view("hldcum01\n")) counts[byte] = 25;
  for (const char byte : std::string_view("etaoinsr")) counts[byte] = 60;
  counts[' '] = 150;
  return counts;
}();

// These are shares of a text's positions.
constexpr float very_common = 0.02F;
constexpr float rare_for_one_byte = 0.003F;
constexpr float rare_for_a_fingerprint = 1e-7F;

// Each byte gets a turn with memchr, so too many would waste time on poor ones.
constexpr std::size_t most_rare_bytes = 6;
// In characters: a longer run is hardly any better.
constexpr std::size_t longest_run = 8;

float share_of(const Mask& mask) {
  std::uint16_t sum = 0;
  for (unsigned byte = 0; byte < 256; ++byte) {
    sum += (mask.buckets[byte] != 0) * per_thousand[byte];
  }
  return std::min(1.0F, static_cast<float>(sum) / 1000);
}

float share_of(const Fingerprint& fingerprint) {
  float share = 1;
  for (const Mask& mask : fingerprint) share *= share_of(mask);
  return share;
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

}  // namespace

void sort_by_rarity(Fingerprint& fingerprint) {
  std::array<float, longest_fingerprint> by_offset{};
  for (const Mask& mask : fingerprint) by_offset[mask.offset] = share_of(mask);
  std::stable_sort(fingerprint.begin(), fingerprint.end(),
                   [&](const Mask& a, const Mask& b) {
                     return by_offset[a.offset] < by_offset[b.offset];
                   });
}

std::vector<RareByte> rare_bytes_of(const Fingerprint& fingerprint) {
  std::vector<RareByte> found;
  std::string taken;
  for (const Mask& mask : fingerprint) {
    if (std::count(mask.buckets.begin(), mask.buckets.end(), 0) != 255) continue;
    const auto* const only =
        std::max_element(mask.buckets.data(), mask.buckets.data() + 256);
    const auto byte = static_cast<char>(only - mask.buckets.data());
    if (share_of(mask) > very_common || taken.find(byte) != std::string::npos) continue;
    taken += byte;
    if (taken.size() <= most_rare_bytes) found.push_back({byte, mask.offset});
  }
  return found;
}

bool is_rare_enough(const Fingerprint& fingerprint) {
  if (fingerprint.empty()) return false;
  return share_of(fingerprint[0]) < rare_for_one_byte ||
         share_of(fingerprint) < rare_for_a_fingerprint;
}

bool is_much_rarer(const Fingerprint& a, const Fingerprint& b) {
  return 2 * share_of(a) < share_of(b);
}

std::size_t rarest_distance(const Machine& machine,
                            const std::vector<std::size_t>& distances) {
  const std::size_t farthest = distances[machine.start];
  if (farthest == too_far) return 0;
  // By distance: the share of characters that lead nearer, and whether any path lingers.
  std::vector<float> shares(farthest + 1);
  std::vector<bool> lingers(farthest + 1);
  for (StateId state = 0; state < machine.states.size(); ++state) {
    const std::size_t distance = distances[state];
    if (distance == 0 || distance > farthest) continue;
    float share = 0;
    for (const Transition& transition : machine.states[state].transitions) {
      const bool is_nearer = distances[transition.target] < distance;
      if (is_nearer) share += share_of(*transition.set);
      if (!is_nearer) lingers[distance] = true;
    }
    shares[distance] = std::max(shares[distance], share);
  }
  std::pair<float, std::size_t> best{1, 0};
  for (std::size_t distance = farthest; distance > 0; --distance) {
    float share = shares[distance];
    for (std::size_t next = distance - 1; next > 0 && distance - next < longest_run;
         --next) {
      if (share >= 1 || shares[next] >= 1 || lingers[next]) break;
      share *= shares[next];
    }
    if (share < best.first) best = {share, distance};
  }
  return best.second;
}

}  // namespace rx
