// The DFA on texts and patterns that are not in ASCII.
#include "dfa/search.hpp"
#include "dfa/sparse_cells.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Scripts, TheTableHasEveryCellOfAVeryWideAlphabet) {
  std::string pattern;
  for (int letter = 100; letter < 400; ++letter) {
    pattern += "\\x{" + std::to_string(letter) + "}";
  }
  rx::Table table(machine_for(pattern));
  table.add_state();
  table.at(0, 0x100) = 1;
  table.at(0, 0x399) = 2;
  EXPECT_EQ(table.at(0, 0x100), 1);
  EXPECT_EQ(table.at(0, 0x399), 2);
  EXPECT_EQ(table.at(0, 0x398), rx::unknown);
  EXPECT_EQ(table.peek(0, 0x399), rx::unknown);
}

TEST(Scripts, SparseCellsKeepTheirValuesAsTheyGrow) {
  rx::SparseCells cells;
  for (rx::SubsetId id = 0; id < 1000; ++id) {
    ASSERT_EQ(cells.at(id, 300U + id % 7U), rx::unknown);
    cells.at(id, 300U + id % 7U) = id;
  }
  for (rx::SubsetId id = 0; id < 1000; ++id) ASSERT_EQ(cells.at(id, 300U + id % 7U), id);
  EXPECT_EQ(cells.at(0, 301), rx::unknown);
}

TEST(Scripts, TheDfaReadsCharactersOfEverySizeInEitherLoop) {
  const rx::Machine machine = machine_for("[я中]+b");
  rx::Dfa dfa(machine, roomy);
  EXPECT_EQ(shown(rx::read_forward(dfa, {.text = "ы ы ы я中b."})), "9..15");
  EXPECT_EQ(shown(rx::read_forward(dfa, {.text = "a a a a я中b"})), "8..14");
}

}  // namespace
