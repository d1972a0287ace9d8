// Holds a way of looking for a fingerprint to the places where it fits.
#pragma once

#include "prefilter/fingerprint.hpp"
#include "support/reduced.hpp"

inline rx::Fingerprint fingerprint_for(std::string_view pattern) {
  const rx::Machine machine = machine_for(pattern);
  return rx::fingerprint_of(machine, rx::first_transitions(machine));
}

// `make` gives the scanner for a fingerprint.
template <typename Make>
void expect_it_finds_every_place(Make make) {
  const std::vector<std::pair<std::string, std::string>> examples{
      {"Z", "Z"},
      {"(?i)po", "pO"},
      {"cat|dog", "dog"},
      {"é|中", "é"},
      {R"(\d{3}-\d{12})", "123-456789012345"},
      {"Pacific Ocean", "Pacific Ocean"},
  };
  for (const auto& [pattern, word] : examples) {
    const auto scanner = make(fingerprint_for(pattern));
    const std::string near_miss = word.substr(0, word.size() - 1) + "~";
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
