// The shared rx command includes no header of the engine, so it has types of its own.
// These turn the one kind into the other.
#pragma once

#include <rx/regex.hpp>

#include "stage/stage.hpp"
#include "text/anchors.hpp"

namespace rx::fitting {

inline Options options_of(const tool::Options& asked) {
  Options options;
  options.ignore_case = asked.ignore_case;
  options.dot_all = asked.dot_all;
  options.textbook = asked.textbook;
  options.multiline = asked.multiline;
  return options;
}

inline tool::BadPattern refusal(const SyntaxError& error, std::string_view pattern) {
  return {error.what(), pattern, error.offset()};
}

/// The command's word for each of the engine's anchors.
inline constexpr std::pair<Anchors, drawing::Anchor> anchor_words[] = {
    {anchor::text_start, drawing::Anchor::text_start},
    {anchor::line_start, drawing::Anchor::line_start},
    {anchor::resume, drawing::Anchor::resume},
    {anchor::boundary, drawing::Anchor::boundary},
    {anchor::no_boundary, drawing::Anchor::no_boundary},
    {anchor::line_end, drawing::Anchor::line_end},
    {anchor::text_end, drawing::Anchor::text_end},
};

}  // namespace rx::fitting
