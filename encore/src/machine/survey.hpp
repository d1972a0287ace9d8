/// @file
/// Small routine jobs on a machine, for the fast paths. Covered by survey_test.cpp.
#pragma once

#include <bitset>
#include <limits>
#include <string>
#include <vector>

#include "machine/machine.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Whether some transition has one of `anchors`, or by default any anchor.
bool has_anchor(const Machine& machine, Anchors anchors = 0xFF);

/// Whether every match must begin where the search does.
bool is_anchored_at_start(const Machine& machine);

/// Whether every match must end where the text does.
bool is_anchored_at_end(const Machine& machine);

/// Whether no state would rather accept than consume a character.
bool accepts_last(const Machine& machine);

/// Whether some state has more than `count` transitions.
bool has_more_transitions(const Machine& machine, std::size_t count);

/// Sets that something else owns.
using Sets = std::vector<const CharSet*>;

/// The sets that tell characters apart: its transitions', and those that anchors test.
Sets sets_of(const Machine& machine);

/// Whether it might take too long to go through this many intervals for each of `sets`.
bool are_too_many(const Sets& sets, std::size_t interval_count);

/// The characters of `set`, if they are as few as the cases of a letter. Otherwise none.
std::u32string letters_of(const SharedSet& set);

/// A set of bytes.
using Bytes = std::bitset<256>;

/// Each byte that can be part of a character of `set`, and perhaps others.
Bytes bytes_of(const CharSet& set);

/// The distance of a state from which no path accepts.
constexpr std::size_t too_far = std::numeric_limits<std::size_t>::max();

/// For each state, the fewest transitions that lead from it to a state that can accept.
std::vector<std::size_t> distances_of(const Machine& machine);

/// If the machine is one chain of single characters or sets of ASCII, with no anchors:
/// the size in bytes of what it matches. Otherwise, or if that is over `most`, 0.
std::size_t literal_size_of(const Machine& machine, std::size_t most);

/// The transitions of the start state.
std::vector<const Transition*> first_transitions(const Machine& machine);

/// The same anchors for one who reads from the right: each start becomes an end.
Anchors mirrored(Anchors anchors);

/// Numbers the different values in `labels` from 1, in the order in which they first
/// occur. Returns the first number that is not used.
std::uint32_t renumber(std::vector<std::uint32_t>& labels);

}  // namespace rx
