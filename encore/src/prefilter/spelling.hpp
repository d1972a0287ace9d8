/// @file
/// Reads off a machine which bytes can stand at each offset from a point in a match.
/// Covered by spelling_test.cpp.
#pragma once

#include <vector>

#include "machine/machine.hpp"
#include "prefilter/probes.hpp"

namespace rx {

/// A probe for each offset that every path has, if it begins with one of `first` and goes
/// on to accept. Each of `first` has a lane, shared if there are more than eight. Every
/// transition looked at is taken out of `budget`; once that is spent, there are no more.
std::vector<Probe> probes_after(const Machine& machine,
                                const std::vector<const Transition*>& first,
                                std::size_t& budget);

}  // namespace rx
