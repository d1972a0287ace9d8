// Times the DFA of `[a-z]+ing`, stored in four ways. Each loop only goes from one state
// to the next, so it shows how long that takes.
#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <random>
#include <vector>

namespace {

constexpr std::size_t state_count = 5;
constexpr std::size_t byte_count = 256;

std::uint16_t cell(std::size_t state, std::size_t byte) {
  if (byte < 'a' || byte > 'z') return 0;
  if (state > 0 && byte == 'i') return 2;
  if (state == 2 && byte == 'n') return 3;
  return state == 3 && byte == 'g' ? 4 : 1;
}

// A compiler may not leave out the work for a value that is stored here.
volatile std::size_t last_state = 0;

template <typename Next>
void measure(const char* name, const std::vector<std::uint8_t>& text, Next next) {
  using Clock = std::chrono::steady_clock;
  std::chrono::duration<double> best = std::chrono::hours(1);
  for (int round = 0; round < 50; ++round) {
    const Clock::time_point start = Clock::now();
    std::size_t state = 0;
    for (const std::uint8_t byte : text) state = next(state, byte);
    last_state = state;
    best = std::min<std::chrono::duration<double>>(best, Clock::now() - start);
  }
  const double megabytes = static_cast<double>(text.size()) / 1e6;
  std::printf("%-24s %5.0f MB/s\n", name, megabytes / best.count());
}

}  // namespace

int main() {
  std::minstd_rand random;
  std::vector<std::uint8_t> text(1'000'000);
  for (std::uint8_t& byte : text) byte = "singer "[random() % 7];

  std::vector<std::vector<std::uint16_t>> nested(state_count);
  std::vector<std::uint16_t> flat;
  std::vector<std::vector<std::uint16_t>> columns(byte_count);
  std::array<std::uint64_t, byte_count> packed{};  // Six bits for each state.
  for (std::size_t state = 0; state < state_count; ++state) {
    for (std::size_t byte = 0; byte < byte_count; ++byte) {
      nested[state].push_back(cell(state, byte));
      flat.push_back(cell(state, byte));
      columns[byte].push_back(cell(state, byte));
      packed[byte] |= std::uint64_t{6} * cell(state, byte) << (6 * state);
    }
  }

  using Size = std::size_t;
  measure("a vector for each state", text,
          [&](Size state, Size byte) { return nested[state][byte]; });
  measure("one vector, by states", text,
          [&](Size state, Size byte) { return flat[state * byte_count + byte]; });
  measure("by columns", text,
          [&](Size state, Size byte) { return columns[byte][state]; });
  measure("a column in one integer", text,
          [&](Size state, Size byte) { return packed[byte] >> (state % 64); });
}
