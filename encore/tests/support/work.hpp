// How much a prefilter leaves for the DFA to do.
#pragma once

#include "support/stretches.hpp"

// What a DFA has to do to get through a text, if no candidate is a match.
struct Work {
  std::size_t stretches = 0;
  std::size_t bytes = 0;
};

inline Work work_on(rx::Prefilter& prefilter, std::string_view text) {
  Work work;
  for (std::size_t from = 0; from < text.size(); ++work.stretches) {
    const rx::Span stretch = prefilter.skip(text, from);
    if (stretch.begin == std::string_view::npos) break;
    prefilter.note({from, stretch.end}, stretch.begin, false);
    work.bytes += stretch.end - stretch.begin;
    from = stretch.end;
  }
  return work;
}

inline std::string many_of(const std::string& piece, std::size_t count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}
