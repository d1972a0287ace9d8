// A search allocates while its lists grow, and never for each character.
#include <algorithm>
#include <cstdlib>
#include <new>

#include "machine/compiler.hpp"
#include "match/runner.hpp"
#include "support/modes.hpp"
#include "syntax/parser.hpp"

namespace {
std::size_t allocations = 0;
std::size_t largest_block = 0;
}  // namespace

void* operator new(std::size_t size) {
  ++allocations;
  largest_block = std::max(largest_block, size);
  if (void* memory = std::malloc(size + 1)) return memory;
  throw std::bad_alloc();
}
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return std::malloc(size + 1);
}
void operator delete(void* memory) noexcept {
  std::free(memory);
}
void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}

TEST(Allocation, DoesNotGrowWithTheText) {
  const std::string pattern = "(a*)b|(a+)c";
  const std::string text = std::string(100'000, 'a') + "c";
  in_each_mode(pattern, "aaa...c", {}, [&](const rx::Regex& regex) {
    const std::size_t before = allocations;
    EXPECT_TRUE(regex.captures(text));
    EXPECT_GT(allocations, before);
    EXPECT_LT(allocations - before, 300U)
        << "The search allocates memory at each character, not only as its lists grow.";
  });
}

TEST(Allocation, OldRowsAndMarksAreForgotten) {
  const rx::Machine machine = rx::compile(rx::parse("(a)*"));
  const std::string text(10'000, 'a');
  std::vector<std::size_t> slots(4);
  largest_block = 0;
  EXPECT_TRUE(rx::Runner(machine, {.text = text, .slots = slots}).run());
  EXPECT_LT(largest_block, text.size())
      << "A list grows with the text: what belongs to earlier positions is still kept.";
}
