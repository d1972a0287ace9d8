// A prefilter that does not pay gets out of the way.
#include "support/reduced.hpp"
#include "support/stretches.hpp"

namespace {

// How many stretches it takes to get through `text`.
std::size_t stretches_in(rx::Prefilter& prefilter, std::string_view text) {
  std::size_t count = 0;
  for (std::size_t from = 0; from < text.size(); ++count)
    from = prefilter.skip(text, from).end;
  return count;
}

std::string many_of(const std::string& piece, std::size_t count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

TEST(BackingOff, FrequentStopsLeadToARest) {
  rx::Prefilter prefilter(machine_for("[ab]"));
  EXPECT_LT(stretches_in(prefilter, many_of("a..", 30'000)), 500U)
      << "The prefilter goes on stopping at every third byte, and never rests.";
}

TEST(BackingOff, RareStopsDoNot) {
  rx::Prefilter prefilter(machine_for("[ab]"));
  EXPECT_EQ(stretches_in(prefilter, many_of(std::string(60, '.') + "a", 500)), 500U);
}

TEST(BackingOff, ALongWalkBackCountsAsACost) {
  rx::Prefilter prefilter(machine_for("[a-z]+@"));
  const std::string piece = std::string(60, '.') + std::string(60, 'a') + "@";
  EXPECT_LT(stretches_in(prefilter, many_of(piece, 500)), 200U)
      << "The prefilter walks back 60 bytes from each stop, and yet never rests.";
}

TEST(BackingOff, ARestComesToAnEnd) {
  rx::Prefilter prefilter(machine_for("[ab]"));
  const std::string text = many_of("a", 100) + std::string(1'000'000, '.');
  EXPECT_LT(stretches_in(prefilter, text), 100U)
      << "The prefilter is still resting, long after its stops have become rare.";
}

TEST(BackingOff, NoPlaceIsLostWhereTheRareByteIsCommon) {
  for (std::size_t before = 0; before < 1100; ++before) {
    const std::string text = "Q" + std::string(before, 'Z') + "QZ!";
    ASSERT_EQ(stretch_of("QZ!", text), shown({before + 1, before + 2}));
  }
}

}  // namespace
