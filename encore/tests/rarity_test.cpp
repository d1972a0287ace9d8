// Looking for the rarest byte of a fingerprint.
#include "prefilter/rarity.hpp"

#include "dfa/search.hpp"
#include "support/stretches.hpp"

namespace {

std::string rare_bytes_in(std::string_view pattern) {
  const rx::Machine machine = machine_for(pattern);
  rx::Fingerprint fingerprint =
      rx::fingerprint_of(machine, rx::first_transitions(machine));
  rx::sort_by_rarity(fingerprint);
  std::string found;
  for (const rx::RareByte rare : rx::rare_bytes_of(fingerprint)) {
    found += rare.byte + std::to_string(rare.offset);
  }
  return found;
}

TEST(Rarity, RareBytesComeRarestFirstAndOnce) {
  EXPECT_EQ(rare_bytes_in("key Zoo Z"), "Z4k0y2e1o5");
  EXPECT_EQ(rare_bytes_in("[XY]e"), "e1");
  EXPECT_EQ(rare_bytes_in("[XY][ef]"), "");
}

TEST(Rarity, TheRareByteMayComeAfterTheCandidate) {
  EXPECT_EQ(stretch_of("[ab]Z", "ZZbZ"), "2..3");
  EXPECT_EQ(stretch_of("[ab]Ze", "aZ bZ"), "none");
}

TEST(Rarity, ALiteralIsOneChainWhoseBytesAreKnown) {
  const std::vector<std::pair<std::string, std::size_t>> examples{
      {"which", 5}, {"我们", 6},        {R"((?i)a\d)", 2}, {"abcdefghi", 0},
      {"a|bc", 0},  {"ab?", 0},         {R"(a\b)", 0},     {"a.", 0},
      {"[aé]", 0},  {R"(\x{FFFD})", 0},
  };
  for (const auto& [pattern, size] : examples) {
    EXPECT_EQ(rx::literal_size_of(machine_for(pattern), 8), size) << pattern;
  }
}

TEST(Rarity, ALiteralNeedsNoDfa) {
  const std::string_view text = "wh 我 whi我们 which";
  for (const auto& [pattern, span] : {std::pair("which", "17..22"), {"我们", "10..16"}}) {
    SCOPED_TRACE(trace_of(pattern, text));
    const rx::Machine machine = machine_for(pattern);
    rx::Dfa dfa(machine, roomy);
    rx::Prefilter prefilter(machine);
    EXPECT_EQ(shown(rx::read_forward(dfa, {.text = text}, &prefilter)), span);
    EXPECT_EQ(dfa.size(), 0U);
  }
}

}  // namespace
