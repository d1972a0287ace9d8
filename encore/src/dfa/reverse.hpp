/// @file
/// A machine that reads from right to left, to find where a match began. Covered by
/// reverse_test.cpp.
#pragma once

#include "machine/machine.hpp"

namespace rx {

/// A machine that matches the mirror image of whatever `machine` does. It knows nothing
/// of groups or preference. It has epsilons only if reduction ran out of budget.
Machine reversed(const Machine& machine);

}  // namespace rx
