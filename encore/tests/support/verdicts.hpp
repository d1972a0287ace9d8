// Puts what a finder of groups says into words.
#pragma once

#include "captures/choices.hpp"
#include "support/reduced.hpp"

// `find` looks for a path across all but the first and last bytes of `text`.
template <typename Find>
std::string groups_by(std::string_view pattern, std::string_view text, Find find) {
  const rx::Machine machine = machine_for(pattern);
  rx::Choices choices(machine);
  std::vector<std::size_t> slots(2 * (machine.group_count + 1), 99);
  const rx::Search search{.text = text, .slots = slots};
  const rx::Verdict verdict =
      find(machine, choices, search, rx::Span{1, text.size() - 1});
  if (verdict == rx::Verdict::GaveUp) return "gave up";
  if (verdict == rx::Verdict::NoMatch) return "no match";
  return in_pairs({slots.begin() + 2, slots.end()});
}
