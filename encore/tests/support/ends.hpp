// Where a DFA says that a match ends.
#pragma once

#include "dfa/search.hpp"
#include "support/reduced.hpp"

// The tests hold whether read_forward() gives a whole span, or only its end.
inline std::string end_in(std::size_t end) {
  return end == rx::nowhere ? "no match" : std::to_string(end);
}

inline std::string end_in(rx::Span span) {
  return end_in(span.end);
}

inline std::string end_of(std::string_view pattern, const rx::Search& search) {
  const rx::Machine machine = machine_for(pattern);
  rx::Dfa dfa(machine, roomy);
  return end_in(rx::read_forward(dfa, search));
}
