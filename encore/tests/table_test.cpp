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

TEST(Table, IsFullBeforeItsNumbersRunOut) {
  rx::Table table(machine_for("a"));
  std::size_t count = 0;
  for (; !table.is_full() && count < 100'000; ++count) table.add_state();
  EXPECT_LT(count, rx::unknown - 8U) << "A state could get the number `unknown`.";
  EXPECT_EQ(table.bytes(), count * 3 * sizeof(rx::SubsetId));
}

}  // namespace
