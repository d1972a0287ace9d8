// The layout of the DFA's cells.
#include "dfa/table.hpp"

#include "support/reduced.hpp"

namespace {

TEST(Table, KeepsItsCellsAsItGrows) {
  rx::Table table(machine_for("[a-z]+я中"));
  for (rx::SubsetId state = 0; state < 100; ++state) {
    table.add_state();
    EXPECT_EQ(table.peek(state, 'a'), rx::unknown);
    table.at(state, 'a') = state;
    table.at(state, U'я') = 7;
    table.at(state, U'中') = 8;
  }
  EXPECT_EQ(table.peek(42, 'z'), 42);
  EXPECT_EQ(table.peek(42, U'я'), 7);
  EXPECT_EQ(table.peek(42, U'中'), 8);
  table.clear();
  table.add_state();
  EXPECT_EQ(table.peek(0, 'a'), rx::unknown);
}

TEST(Table, HasEveryCellOfAVeryWideAlphabet) {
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

TEST(Table, SparseCellsKeepTheirValuesAsTheyGrow) {
  rx::SparseCells cells;
  for (rx::SubsetId id = 0; id < 1000; ++id) {
    ASSERT_EQ(cells.at(id, 300U + id % 7U), rx::unknown);
    cells.at(id, 300U + id % 7U) = id;
  }
  for (rx::SubsetId id = 0; id < 1000; ++id) ASSERT_EQ(cells.at(id, 300U + id % 7U), id);
  EXPECT_EQ(cells.at(0, 301), rx::unknown);
}

TEST(Table, IsFullBeforeItsNumbersRunOut) {
  rx::Table table(machine_for("a"));
  std::size_t count = 0;
  for (; !table.is_full() && count < 100'000; ++count) table.add_state();
  EXPECT_LT(count, rx::unknown - 8U) << "A state could get the number `unknown`.";
  EXPECT_EQ(table.bytes(), count * 3 * sizeof(rx::SubsetId));
}

}  // namespace
