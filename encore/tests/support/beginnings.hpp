// Where the reversed DFA says that a match begins.
#pragma once

#include "dfa/reverse.hpp"
#include "dfa/search.hpp"
#include "support/reduced.hpp"

inline std::size_t begin_of(std::string_view pattern, std::string_view text,
                            std::size_t end, std::size_t from = 0) {
  const rx::Machine machine = rx::reduce_epsilons(rx::reversed(machine_for(pattern)));
  rx::Dfa dfa(machine, roomy, rx::Goal::Longest);
  return rx::read_backward(dfa, {.text = text, .from = from}, end);
}
