// Finding positions that pass probes, with and without vectors.
#include "prefilter/probes.hpp"

#include <string>
#include <vector>

#include <gtest/gtest.h>

namespace {

// Probes for `first` in one lane and `second` in another.
std::vector<rx::Probe> probes_for(std::string_view first, std::string_view second) {
  std::vector<rx::Probe> probes(first.size());
  for (std::size_t offset = 0; offset < probes.size(); ++offset) {
    probes[offset].offset = offset;
    probes[offset].allow(static_cast<unsigned char>(first[offset]), 1);
    probes[offset].allow(static_cast<unsigned char>(second[offset]), 128);
  }
  return probes;
}

TEST(Probes, LanesDoNotMix) {
  for (const rx::Finder find : {rx::find_portably, rx::fastest_finder()}) {
    EXPECT_EQ(find(probes_for("cat", "dog"), "cog dat dog cat", 0), 8U);
    EXPECT_EQ(find(probes_for("cat", "dog"), "cog dat dog cat", 9), 12U);
  }
}

TEST(Probes, FindAWordAtEveryOffsetAroundAVectorsEdge) {
  for (const rx::Finder find : {rx::find_portably, rx::fastest_finder()}) {
    for (const std::size_t length : {1, 2, 3, 4, 5, 16}) {
      const std::string word = std::string(
                                   "\xC3\xA9"
                                   "cdefghijklmnop")
                                   .substr(0, length);
      const std::vector<rx::Probe> probes = probes_for(std::string(length, '!'), word);
      for (std::size_t before = 0; before < 70; ++before) {
        for (const std::size_t after : {0, 1, 30, 31, 32, 33}) {
          const std::string text =
              std::string(before, ' ') + word + std::string(after, ' ');
          ASSERT_EQ(find(probes, text, 0), before) << text;
          ASSERT_EQ(find(probes, text, before + 1), std::string_view::npos) << text;
        }
      }
    }
  }
}

TEST(Probes, NothingPassesBeyondTheEnd) {
  const std::vector<rx::Probe> probes = probes_for({"a\0", 2}, "bc");
  for (const rx::Finder find : {rx::find_portably, rx::fastest_finder()}) {
    EXPECT_EQ(find(probes, "xxa", 0), std::string_view::npos);
    EXPECT_EQ(find(probes, std::string_view("xxbc", 3), 0), std::string_view::npos);
    EXPECT_EQ(find(probes, "", 0), std::string_view::npos);
  }
}

}  // namespace
