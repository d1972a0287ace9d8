// The DFA's table, and the loop that reads it.
#include "dfa/table.hpp"
#include "dfa/search.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Table, KeepsItsCellsAsItGrows) {
  rx::Table table(machine_for("[a-z]+я"), roomy);
  for (rx::Row row = 0; row < 100; ++row) {
    table.add_row(1);
    EXPECT_EQ(table.peek(row, 'a'), rx::unknown);
    table.at(row, 'a') = row;
    table.at(row, U'я') = 7;
  }
  EXPECT_EQ(table.peek(42, 'z'), 42);
  EXPECT_EQ(table.peek(42, U'я'), 7);
  table.clear();
  table.add_row(1);
  EXPECT_EQ(table.peek(0, 'a'), rx::unknown);
}

TEST(Table, SparseCellsKeepTheirValuesAsTheyGrow) {
  rx::SparseCells cells;
  for (rx::Row row = 0; row < 1000; ++row) {
    ASSERT_EQ(cells.at(row, 300U + row % 7U), rx::unknown);
    cells.at(row, 300U + row % 7U) = row;
  }
  EXPECT_EQ(cells.size(), 1000U);
  for (rx::Row row = 0; row < 1000; ++row) ASSERT_EQ(cells.at(row, 300U + row % 7U), row);
  EXPECT_EQ(cells.at(0, 301), rx::unknown);
}

TEST(Table, IsFullAtItsBudgetOrWhenItsRowsRunOut) {
  for (const std::size_t budget : {std::size_t{10'000}, 100 * roomy}) {
    rx::Table table(machine_for("a"), budget);
    std::size_t rows = 0;
    for (; !table.is_full(); ++rows) table.add_row(1);
    EXPECT_LT(rows, std::min<std::size_t>(budget / 100, rx::unknown - 8));
  }
}

TEST(Table, StaysSmallForAWhileIfNoRowWasUsedTwice) {
  for (const bool is_reused : {false, true}) {
    rx::Table table(machine_for("a"), roomy / 16);
    const auto fill = [&] {
      rx::Row rows = 0;
      for (; !table.is_full(); ++rows) {
        table.add_row(1);
        table.at(rows, 'a') = 0;
        if (is_reused) table.at(rows, 'b') = 0;
      }
      table.clear();
      return rows;
    };
    const rx::Row at_first = fill();
    EXPECT_EQ(fill() < at_first / 10, !is_reused);
    int rounds = 0;
    while (rounds < 2000 && fill() < at_first) ++rounds;
    EXPECT_LT(rounds, 2000);
  }
}

TEST(Table, TheFactsOfAStateAreThoseOfItsSubset) {
  const rx::Machine machine = machine_for("ab");
  rx::Dfa dfa(machine, roomy);
  std::size_t row = dfa.start(rx::CharKind::Edge, true);
  std::vector<int> facts{dfa.facts(row)};
  for (const char character : std::string("aab.")) {
    row = dfa.next(row, character);
    facts.push_back(dfa.facts(row));
  }
  using rx::Dfa;
  EXPECT_EQ(facts, (std::vector<int>{Dfa::idle, 0, 0, 0,
                                     Dfa::mixed | Dfa::matched | Dfa::dead}));
}

TEST(Table, ASprintEndsAtItsLimitOrAtAFact) {
  const rx::Machine machine = machine_for("ab");
  rx::Dfa dfa(machine, roomy);
  const std::string_view text = "..ab...";
  const rx::Progress start = rx::start_at(dfa, {.text = text}, 0);
  EXPECT_EQ(rx::sprint(dfa, text, start, 3, rx::Dfa::dead).position, 3U);
  const rx::Progress at = rx::sprint(dfa, text, start, text.size(), rx::Dfa::dead);
  EXPECT_EQ(in_pairs({at.begin, at.end}), "2..4");
  EXPECT_EQ(at.position, 5U);
}

}  // namespace
