// Teddy, and shift-or, find what a plain loop finds.
#include "machine/survey.hpp"
#include "prefilter/fingerprint.hpp"
#include "prefilter/scanner.hpp"
#include "support/reduced.hpp"

namespace {

TEST(Teddy, FindsAFingerprintAtEveryPlaceInABlockAndInTheTail) {
  const std::vector<std::pair<std::string, std::string>> examples{
      {"Z", "Z"},
      {"(?i)po", "pO"},
      {"cat|dog", "dog"},
      {"é|中", "é"},
      {R"(\d{3}-\d{12})", "123-456789012345"},
      {"Pacific Ocean", "Pacific Ocean"},
  };
  for (const auto& [pattern, word] : examples) {
    const rx::Machine machine = machine_for(pattern);
    const rx::Fingerprint fingerprint =
        rx::fingerprint_of(machine, rx::first_transitions(machine));
    const std::string near_miss = word.substr(0, word.size() - 1) + "~";
    for (const bool use_vectors : {false, rx::has_vectors()}) {
      const rx::Scanner scanner(fingerprint, use_vectors);
      for (std::size_t before = 0; before < 70; ++before) {
        for (const std::size_t after : {0, 1, 40}) {
          std::string text = word + near_miss;
          text.append(before, '~').append(word).append(after, '~');
          SCOPED_TRACE(trace_of(pattern, text));
          const std::size_t place = 2 * word.size() + before;
          ASSERT_EQ(scanner.find(text, 0), 0U);
          ASSERT_EQ(scanner.find(text, 1), place);
          ASSERT_EQ(scanner.find(text, place + 1), std::string::npos);
          const std::string_view cut_short(text.data(), place + word.size() - 1);
          ASSERT_EQ(scanner.find(cut_short, 1), std::string::npos);
        }
      }
    }
  }
}

TEST(Teddy, KeepsBucketsApartAndSeesNoZerosAfterTheText) {
  const rx::Machine machine = machine_for(R"(cat|dog|x\x00\x00)");
  const rx::Scanner scanner(rx::fingerprint_of(machine, rx::first_transitions(machine)),
                            rx::has_vectors());
  EXPECT_EQ(scanner.find("cot dag dat x", 0), std::string::npos);
}

}  // namespace
