// A job with its text, and how to time one.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "contender.hpp"

namespace bench {

struct Workload {
  std::string name;
  Job job;
  std::shared_ptr<const std::string> text;
  bool by_line = false;
  std::vector<std::string> too_slow{};  // contenders to leave out
};

inline std::shared_ptr<const std::string> shared(std::string text) {
  return std::make_shared<const std::string>(std::move(text));
}

// The pieces in which a workload's text is searched: its lines, or all of it.
std::vector<std::string_view> pieces_of(const Workload& workload);

// Everyday searches, on generated text.
std::vector<Workload> everyday_workloads();

// Registers "GROUP/workload/contender" for each contender that can do the job. One whose
// answer differs from the encore's is reported as an error, and not timed.
void add_race(const std::string& group, const Workload& workload);

// Registers the benchmarks of what the engine promises beside speed on everyday searches.
void add_promises();

}  // namespace bench
