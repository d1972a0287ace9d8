// Groups, by depth-first search.
#include "captures/backtracker.hpp"

#include "support/reduced.hpp"

namespace {

// The groups of a match that spans all of `text`, each followed by a bar.
std::string backtracked(std::string_view pattern, std::string_view text,
                        std::size_t budget = 1 << 20) {
  const rx::Machine machine = machine_for(pattern);
  const rx::Alphabet alphabet(machine);
  std::vector<std::size_t> slots(2 * (machine.group_count + 1));
  rx::Backtracker backtracker(machine, alphabet, budget);
  if (!backtracker.run({.text = text, .slots = slots}, {0, text.size()})) return "none";
  std::string groups;
  for (std::size_t slot = 2; slot < slots.size(); slot += 2) {
    groups += slots[slot] == rx::unmarked
                  ? "-"
                  : rx::Span{slots[slot], slots[slot + 1]}.of(text);
    groups += "|";
  }
  return groups;
}

TEST(Backtracker, FindsThePreferredPath) {
  EXPECT_EQ(backtracked(R"((\w+) (\w+))", "ab cd"), "ab|cd|");
  EXPECT_EQ(backtracked("(.*)é(.*)", "aébéc"), "aéb|c|");
  EXPECT_EQ(backtracked("(.*?)é(.*)", "aébéc"), "a|béc|");
  EXPECT_EQ(backtracked(R"((a\b)?(.*))", "ab"), "-|ab|");
}

TEST(Backtracker, UndoesTheMarksOfAPathThatFails) {
  EXPECT_EQ(backtracked("(a)(b)x|(ab)y", "aby"), "-|-|ab|");
}

TEST(Backtracker, TriesEachStateOnceAtEachPosition) {
  // There are more paths through the first alternative than could ever be tried.
  EXPECT_EQ(backtracked("(a|aa)*b|a*(c)", std::string(200, 'a') + "c"), "-|c|");
}

TEST(Backtracker, DeclinesASpanPastItsBudget) {
  EXPECT_EQ(backtracked("(a)*", "aaaa", 100), "a|");
  EXPECT_EQ(backtracked("(a)*", std::string(100, 'a'), 100), "none");
}

}  // namespace
