/// @file
/// Chooses what to scan for: a point that every match passes, and the rarest bytes after
/// it. A poor choice costs time, never an answer. Covered by scan_plan_test.cpp.
#pragma once

#include <array>
#include <optional>
#include <string_view>
#include <vector>

#include "machine/machine.hpp"
#include "prefilter/probes.hpp"

namespace rx {

/// A byte that must stand at a given offset.
struct Landmark {
  char byte;  ///< The byte.
  std::size_t offset;  ///< From the position being tested.
};

/// Every match is some lead-in bytes, then a position that passes the probes.
struct ScanPlan {
  std::vector<Probe> probes;  ///< In order of offset. Empty if nothing is worth a scan.
  std::optional<Landmark> landmark;  ///< A rare one, if there is one.
  std::array<bool, 256> lead_in{};  ///< By byte: whether it can be part of the lead-in.
  double cost = 0;  ///< A guess at the processor cycles that it will take for each byte.
};

/// The cheapest plan that we can find for texts like `sample`.
ScanPlan plan_scan(const Machine& machine, std::string_view sample);

}  // namespace rx
