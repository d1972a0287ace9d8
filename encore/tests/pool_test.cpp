// Lending searchers to the threads of a program.
#include <set>
#include <thread>

#include "pool.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Pool, GivesEachThreadTheAnswerToItsOwnSearch) {
  const rx::Machine machine = machine_for("a+b");
  rx::Pool pool(machine);
  std::vector<int> right(8);
  std::vector<std::thread> threads;
  threads.reserve(right.size());
  for (std::size_t number = 0; number < right.size(); ++number) {
    threads.emplace_back([&, number] {
      const std::string text = std::string(number, '.') + std::string(500, 'a') + "b";
      for (int round = 0; round < 100; ++round) {
        const std::optional<rx::Span> span = pool.run({.text = text});
        if (span && span->begin == number && span->end == text.size()) ++right[number];
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(right, std::vector<int>(8, 100));
}

TEST(Pool, GivesTheSameAnswerBeforeAndAfterItHasASearcher) {
  const rx::Machine machine = machine_for("a+b");
  rx::Pool pool(machine);
  for (std::size_t round = 0; round < rx::Pool::worth_a_searcher; ++round) {
    ASSERT_EQ(pool.run({.text = "xaab"}).value().of("xaab"), "aab");
  }
}

// Borrows `count` entries at once, and gives them all back.
std::set<const rx::Pool::Entry*> entries_lent_by(rx::Pool& pool, int count) {
  std::vector<std::unique_ptr<rx::Pool::Loan>> loans;
  std::set<const rx::Pool::Entry*> entries;
  for (; count > 0; --count) {
    loans.emplace_back(new rx::Pool::Loan(pool.borrow()));  // A loan must not be copied.
    entries.insert(&loans.back()->entry);
  }
  return entries;
}

TEST(Pool, HasAnEntryForEverySearchAtOnce) {
  const rx::Machine machine = machine_for("a");
  rx::Pool pool(machine);
  EXPECT_EQ(entries_lent_by(pool, 200).size(), 200U);
}

TEST(Pool, LendsAThreadTheEntryThatItHadLast) {
  const rx::Machine machine = machine_for("a");
  rx::Pool pool(machine);
  const std::set<const rx::Pool::Entry*> first = entries_lent_by(pool, 1);
  EXPECT_EQ(entries_lent_by(pool, 1), first);
}

TEST(Pool, KeepsTwoMachinesApart) {
  const rx::Machine cat = machine_for("cat");
  const rx::Machine dog = machine_for("dog");
  rx::Pool for_cat(cat);
  rx::Pool for_dog(dog);
  const std::string text = std::string(500, '.') + "cat dog";
  const std::string first(for_cat.run({.text = text}).value().of(text));
  const std::string second(for_dog.run({.text = text}).value().of(text));
  EXPECT_EQ(first, "cat");
  EXPECT_EQ(second, "dog");
}

TEST(Pool, TurnsAwayOnlySearchesThatCannotMatch) {
  const rx::Machine machine = machine_for(R"(^a|\Gé)");
  rx::Pool pool(machine);
  EXPECT_TRUE(pool.run({.text = "a"}));
  EXPECT_TRUE(pool.run({.text = "bé", .from = 1}));
  EXPECT_FALSE(pool.run({.text = "ba", .from = 1}));
  EXPECT_FALSE(pool.run({.text = "ba"}));
}

}  // namespace
