// A search allocates while its lists grow, and never for each character.
#include <cstdlib>
#include <new>

#include "support/modes.hpp"

namespace {
std::size_t allocations = 0;
}  // namespace

void* operator new(std::size_t size) {
  ++allocations;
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
  const std::string pattern = "a*b|a+c";
  const std::string text = std::string(100'000, 'a') + "c";
  in_each_mode(pattern, "aaa...c", {}, [&](const rx::Regex& regex) {
    const std::size_t before = allocations;
    EXPECT_TRUE(regex.find(text));
    EXPECT_GT(allocations, before);
    EXPECT_LT(allocations - before, 300U)
        << "The search allocates memory at each character, not only as its lists grow.";
  });
}
