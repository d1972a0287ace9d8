#include "prefilter/estimates.hpp"

#include <algorithm>

#include "prefilter/rarity.hpp"

namespace rx {
namespace {

// In characters: a longer run is hardly any better.
constexpr std::size_t longest_run = 8;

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

// The share of positions that fit the run of characters which begins at `distance`.
float share_of_run(const std::vector<Level>& levels, std::size_t distance) {
  float share = levels[distance].share;
  for (std::size_t next = distance - 1; next > 0 && distance - next < longest_run;
       --next) {
    if (share >= 1 || levels[next].share >= 1 || levels[next].lingers) break;
    // After a set whose characters differ in size, a fingerprint is blurred.
    if (levels[next + 1].nearer[0x80] && levels[next + 1].nearer.count() > 0x80) break;
    share *= levels[next].share;
  }
  return share;
}

}  // namespace

std::vector<Estimate> estimates_of(const Machine& machine,
                                   const std::vector<std::size_t>& distances) {
  if (distances[machine.start] >= machine.states.size()) return {};  // No path accepts.
  const std::vector<Level> levels = levels_of(machine, distances);
  // What the fingerprint of the start has already is no use.
  std::size_t distance = levels.size() - 1;
  Bytes lead_in;
  for (std::size_t seen = 0; distance > 0 && seen < longest_run; ++seen) {
    if (levels[distance].lingers) break;
    lead_in |= levels[distance].nearer;
    if (levels[distance--].nearer[0x80]) break;  // Its size in bytes may vary.
  }
  std::vector<Estimate> estimates;
  Bytes counted;  // what `others` leaves out
  float others = 1;
  for (; distance > 0; --distance) {
    lead_in |= levels[distance].lingering;
    if (lead_in != counted) others = std::max(share_of(~lead_in), 1e-6F);
    counted = lead_in;
    estimates.push_back({distance, share_of_run(levels, distance), others});
    lead_in |= levels[distance].nearer;
  }
  return estimates;
}

}  // namespace rx
