// The reversed machine, read backwards from the end of a text.
#include "dfa/reverse.hpp"

#include "dfa/passes.hpp"
#include "support/reduced.hpp"

namespace {

// The longest ending of `text`, short of all of it, that matches.
std::string longest_ending(std::string_view pattern, std::string_view text) {
  const rx::Machine machine = rx::reversed(machine_for(pattern));
  const rx::Alphabet alphabet(machine);
  rx::Dfa dfa(machine, alphabet, 1 << 20);
  rx::Pass pass{dfa, alphabet, text, text.size()};
  pass.row = dfa.start(rx::Dfa::Goal::Longest, rx::CharKind::Edge, false);
  pass.backward(0);
  return pass.matched == std::string_view::npos ? "none"
                                                : std::string(text.substr(pass.matched));
}

TEST(Reverse, FindsTheLeftmostStartWhateverIsPreferred) {
  EXPECT_EQ(longest_ending("aab", "aaab"), "aab");
  EXPECT_EQ(longest_ending("b|ab", "xab"), "ab");
  EXPECT_EQ(longest_ending("a*?b", "xaab"), "aab");
  EXPECT_EQ(longest_ending("ab", "xba"), "none");
}

TEST(Reverse, AnchorsKeepTheirPlaceAndSide) {
  EXPECT_EQ(longest_ending(R"(\b.b)", " ab"), "ab");
  EXPECT_EQ(longest_ending(R"(\b.b)", "aab"), "none");
  EXPECT_EQ(longest_ending("(?m)^a+$", "a\naa"), "aa");
  EXPECT_EQ(longest_ending("(?m)$a", "\na"), "none");
  EXPECT_EQ(longest_ending("^a", "\na"), "none");
}

TEST(Reverse, CutsCharactersWhereReadingForwardWould) {
  EXPECT_EQ(longest_ending("..", "aé😀"), "é😀");
  EXPECT_EQ(longest_ending("..", "aé\xA9"), "é\xA9");
  EXPECT_EQ(longest_ending("..", "a\xF0\x9F\x98"), "\x9F\x98");
}

}  // namespace
