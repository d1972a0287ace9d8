// Lending searchers to the threads of a program.
#include <thread>

#include "pool.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Seats, GiveEachThreadTheAnswerToItsOwnSearch) {
  const rx::Machine machine = machine_for("a+b");
  const rx::Pool pool;
  std::vector<int> right(8);
  std::vector<std::thread> threads;
  threads.reserve(right.size());
  for (std::size_t number = 0; number < right.size(); ++number) {
    threads.emplace_back([&, number] {
      const std::string text = std::string(number, '.') + std::string(500, 'a') + "b";
      for (int round = 0; round < 100; ++round) {
        const std::optional<rx::Span> span = pool.run(machine, {.text = text});
        if (span && span->begin == number && span->end == text.size()) ++right[number];
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  EXPECT_EQ(right, std::vector<int>(8, 100));
}

TEST(Seats, GiveTheSameAnswerBeforeAndAfterTheyHaveASearcher) {
  const rx::Machine machine = machine_for("a+b");
  const rx::Pool pool;
  for (std::size_t round = 0; round < rx::Pool::worth_a_searcher; ++round) {
    ASSERT_EQ(pool.run(machine, {.text = "xaab"}).value().of("xaab"), "aab");
  }
}

TEST(Seats, KeepTwoMachinesApart) {
  const rx::Machine cat = machine_for("cat");
  const rx::Machine dog = machine_for("dog");
  const rx::Pool for_cat;
  const rx::Pool for_dog;
  const std::string text = std::string(500, '.') + "cat dog";
  const std::string first(for_cat.run(cat, {.text = text}).value().of(text));
  const std::string second(for_dog.run(dog, {.text = text}).value().of(text));
  EXPECT_EQ(first, "cat");
  EXPECT_EQ(second, "dog");
}

}  // namespace
