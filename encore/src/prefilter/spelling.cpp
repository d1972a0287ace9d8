#include "prefilter/spelling.hpp"

#include <algorithm>
#include <map>

#include "text/utf8.hpp"

namespace rx {
namespace {

// Walks the machine by bytes. Characters differ in size, so one state may be reached at
// several offsets.
struct Speller {
  std::array<Probe, probe_reach + 4> probes{};
  std::array<std::map<StateId, Lanes>, probe_reach + 4> reached{};  // by offset
  std::size_t shortest = probe_reach;  // the fewest bytes after which a path accepts

  // Allows the bytes of each character in `range`, which are all `size` bytes long.
  void spell(Range range, unsigned size, std::size_t offset, Lanes lanes) {
    constexpr std::array<unsigned, 5> first_bits{0, 0x00, 0xC0, 0xE0, 0xF0};
    for (unsigned index = 0; index < size; ++index) {
      const unsigned shift = 6 * (size - 1 - index);
      const unsigned first = range.first >> shift;
      const unsigned last =
          std::min(range.last >> shift, first + (index == 0 ? 127 : 63));
      for (unsigned bits = first; bits <= last; ++bits) {
        probes[offset + index].allow(
            index == 0 ? first_bits[size] | bits : 0x80 | bits % 64, lanes);
      }
    }
  }

  void take(const Transition& transition, std::size_t offset, Lanes lanes) {
    constexpr std::array<char32_t, 5> limits{0, 0x80, 0x800, 0x10000, end_of_text};
    for (const Range range : transition.set->ranges()) {
      for (unsigned size = 1; size <= 4; ++size) {
        const Range part{std::max(range.first, limits[size - 1]),
                         std::min<char32_t>(range.last, limits[size] - 1)};
        if (part.first > part.last) continue;
        spell(part, size, offset, lanes);
        reached[offset + size][transition.target] |= lanes;
      }
    }
    if (transition.consumes(replacement_character)) {  // So a stray byte will do as well.
      for (unsigned byte = 0x80; byte <= 0xFF; ++byte) probes[offset].allow(byte, lanes);
      reached[offset + 1][transition.target] |= lanes;
    }
  }

  void follow(const Transition& transition, std::size_t offset, Lanes lanes,
              std::size_t& budget) {
    if (transition.accepts() || transition.set->ranges().size() >= budget) {
      shortest = std::min(shortest, offset);
    } else {
      budget -= transition.set->ranges().size() + 1;
      take(transition, offset, lanes);
    }
  }
};

}  // namespace

std::vector<Probe> probes_after(const Machine& machine,
                                const std::vector<const Transition*>& first,
                                std::size_t& budget) {
  Speller speller;
  for (std::size_t index = 0; index < first.size(); ++index) {
    // Neighbours share a lane: in a sorted list of words, they are the most alike.
    speller.follow(*first[index], 0, Lanes(1 << index * 8 / first.size()), budget);
  }
  for (std::size_t offset = 0; offset < speller.shortest; ++offset) {
    speller.probes[offset].offset = offset;
    for (const auto& [state, lanes] : speller.reached[offset]) {
      for (const Transition& transition : machine.states[state].transitions) {
        speller.follow(transition, offset, lanes, budget);
      }
    }
  }
  return {speller.probes.data(), speller.probes.data() + speller.shortest};
}

}  // namespace rx
