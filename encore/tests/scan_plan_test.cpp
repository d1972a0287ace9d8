// Choosing what to scan for.
#include "prefilter/scan_plan.hpp"

#include "support/reduced.hpp"

namespace {

// The pattern, which is a plain word, with "_" for each letter that is not probed.
std::string probed_in(const std::string& word, const std::string& sample) {
  std::string letters(word.size(), '_');
  for (const rx::Probe& probe : rx::plan_scan(machine_for(word), sample).probes) {
    letters[probe.offset] = word[probe.offset];
  }
  return letters;
}

TEST(ScanPlan, ProbesTheRarestBytesOfTheTextAtHand) {
  EXPECT_EQ(probed_in("xxyxxz", std::string(999, 'x')), "__y__z");
  EXPECT_EQ(probed_in("xxyxxz", std::string(500, 'y') + std::string(500, 'z')), "xx____");
}

TEST(ScanPlan, HasALandmarkOnlyIfOneByteIsRare) {
  const rx::Machine machine = machine_for("xy");
  EXPECT_EQ(rx::plan_scan(machine, std::string(999, 'x')).landmark.value().byte, 'y');
  EXPECT_EQ(rx::plan_scan(machine, std::string(999, 'y')).landmark.value().byte, 'x');
  EXPECT_FALSE(rx::plan_scan(machine, "xyxyxy").landmark);
  EXPECT_FALSE(rx::plan_scan(machine_for("[XY]"), "some plain words").landmark);
}

TEST(ScanPlan, IsEmptyIfAMatchCanBeEmpty) {
  EXPECT_TRUE(rx::plan_scan(machine_for("x*"), "some plain words").probes.empty());
}

}  // namespace
