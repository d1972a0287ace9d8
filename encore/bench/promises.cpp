// The cases that are meant to hurt, the cost of starting, and threads.
#include <algorithm>

#include <benchmark/benchmark.h>

#include "texts.hpp"
#include "workloads.hpp"

namespace bench {
namespace {

// a?a?a?aaa on aaa: each "a?" doubles the paths that a backtracker tries.
void add_optional_as() {
  for (const std::size_t n : {1, 4, 8, 12, 16, 20, 24, 32, 48, 64, 100}) {
    const std::string as(n, 'a');
    std::string pattern;
    for (std::size_t count = 0; count < n; ++count) pattern += "a?";
    const Job job{pattern + as, Task::Decide};
    Workload workload{std::to_string(n), job, shared(as)};
    if (n > 24) workload.too_slow.emplace_back("std::regex");
    if (n > 20) workload.too_slow.emplace_back("PCRE2-JIT");
    add_race("optional-as", workload);
  }
}

// The backtrackers sit these out, and so do stages that add nothing to the comparison.
void add_hard(const std::string& group, const std::string& name, const Job& job,
              const std::string& text) {
  Workload workload{name, job, shared(text)};
  workload.too_slow = {"PCRE2-JIT", "std::regex", "v4", "v6-unreduced"};
  add_race(group, workload);
}

void add_hard_cases() {
  add_hard("hard", "reduction squares the machine", {"(?:[a-z]?){60}[.]"}, prose(20'000));
  add_hard("hard", "reduction is past its budget", {"(?:[a-z]?){300}[.]"}, prose(20'000));
  add_hard("hard", "the DFA cannot fit", {"[ab]*a[ab]{20}c"},
           noise(10'000'000, "ab") + "a" + std::string(20, 'b') + "c");
  for (const std::size_t size : {100'000, 1'000'000}) {
    add_hard("growth", std::to_string(size), {"(a*)*b", Task::Decide},
             std::string(size, 'a') + "b");
  }
}

void compile_and_search(benchmark::State& state, const Job& job,
                        const Contender& contender, const std::string& line) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(contender(job)(line));
}

void add_first_searches() {
  const std::string line = "From the North Pole, post@example.org wrote 2024-02-29.";
  for (const Workload& workload : everyday_workloads()) {
    for (const char* name : {"encore", "RE2"}) {
      const std::string title = "once/" + workload.name + "/" + name;
      benchmark::RegisterBenchmark(title.c_str(), compile_and_search, workload.job,
                                   contenders().at(name), line)
          ->Unit(benchmark::kMicrosecond);
    }
  }
}

void search_lines(benchmark::State& state, const Workload& workload,
                  const Worker& for_all) {
  const Worker worker = for_all ? for_all : contenders().at("encore")(workload.job);
  const std::vector<std::string_view> lines = pieces_of(workload);
  while (state.KeepRunning()) {
    for (const std::string_view line : lines) benchmark::DoNotOptimize(worker(line));
  }
  state.SetBytesProcessed(state.iterations() *
                          static_cast<std::int64_t>(workload.text->size()));
}

void add_threads() {
  for (Workload workload : everyday_workloads()) {
    // So little work for each line that the cost of sharing shows most.
    if (workload.name == "four names") workload.by_line = true;
    if (!workload.by_line) continue;
    for (const bool share : {true, false}) {
      const std::string title =
          "threads/" + workload.name + (share ? "/one Regex" : "/one each");
      const Worker for_all = share ? contenders().at("encore")(workload.job) : Worker();
      benchmark::RegisterBenchmark(title.c_str(), search_lines, workload, for_all)
          ->Threads(2)
          ->UseRealTime()
          ->Unit(benchmark::kMicrosecond);
    }
  }
}

}  // namespace

void add_promises() {
  add_optional_as();
  add_hard_cases();
  add_first_searches();
  add_threads();
}

}  // namespace bench
