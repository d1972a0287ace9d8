// The bytes that can stand at each offset of a match.
#include "prefilter/spelling.hpp"

#include "support/reduced.hpp"

namespace {

// The bytes that pass at each offset, in any lane, each followed by a space.
std::string spelling_of(std::string_view pattern, std::size_t budget = 1000) {
  const rx::Machine machine = machine_for(pattern);
  std::vector<const rx::Transition*> first;
  for (const rx::Transition& way : machine.states[machine.start].transitions) {
    first.push_back(&way);
  }
  std::string spelling;
  for (const rx::Probe& probe : rx::probes_after(machine, first, budget)) {
    for (unsigned byte = 0; byte < 256; ++byte) {
      if (probe.test(byte) != 0) spelling += static_cast<char>(byte);
    }
    spelling += ' ';
  }
  return spelling;
}

TEST(Spelling, OneMechanismServesLiteralsAlternativesAndCases) {
  EXPECT_EQ(spelling_of("cat"), "c a t ");
  EXPECT_EQ(spelling_of("cat|dog"), "cd ao gt ");
  EXPECT_EQ(spelling_of("(?i)cat"), "Cc Aa Tt ");
  EXPECT_EQ(spelling_of("[0-3]+="), "0123 0123= ");
}

TEST(Spelling, HalvesOfBytesLetMoreIn) {
  EXPECT_EQ(spelling_of("[1b]"), "12ab ");  // 0x31 and 0x62
}

TEST(Spelling, CountsBytesAndNotCharacters) {
  EXPECT_EQ(spelling_of("é!"), "\xC3 \xA9 ! ");
  EXPECT_EQ(spelling_of("(?:é|e)!"), "e\xC3 !\xA9 ");
  EXPECT_EQ(spelling_of(R"(\x{FFFD})").size(), 128U + 1);  // any stray byte
}

TEST(Spelling, EndsWithTheShortestMatchOrTheBudget) {
  EXPECT_EQ(spelling_of("abc?"), "a b ");
  EXPECT_EQ(spelling_of("a*"), "");
  EXPECT_EQ(spelling_of("abcdef", 4), "a b ");
}

}  // namespace
