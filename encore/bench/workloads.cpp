#include "workloads.hpp"

#include <algorithm>

#include <benchmark/benchmark.h>

#include "files.hpp"
#include "texts.hpp"

namespace bench {

std::vector<std::string_view> pieces_of(const Workload& workload) {
  if (!workload.by_line) return {*workload.text};
  return lines_of(*workload.text);
}

std::vector<Workload> everyday_workloads() {
  const auto english = shared(prose(500'000));
  const auto russian = shared(prose(500'000, true));
  const auto log = shared(server_log(500'000));
  std::string words;
  for (const std::string& word : long_words(300)) words += word + "|";
  words += "example";
  const std::string names = "North Pole|Pacific Ocean|White Sea|Lake Chad";
  return {
      {"literal", {"Pacific Ocean"}, english},
      {"literal, any case", {.pattern = "Pacific Ocean", .ignore_case = true}, english},
      {"literal, Cyrillic",
       {.pattern = "тихий океан", .ignore_case = true, .unicode = true},
       russian},
      {"date", {R"(\d\d\d\d-\d\d-\d\d)"}, english},
      {"four names", {names}, english},
      {"four names, any case", {.pattern = names, .ignore_case = true}, english},
      {"301 words", {words}, english},
      {"address", {R"(\w+@\w+\.\w+)"}, english},
      {"suffix", {"[a-z]+ing"}, english},
      {"every word", {R"(\b\w+\b)"}, english},
      {"long words, Cyrillic", {.pattern = R"(\pL{8,})", .unicode = true}, russian},
      {"repeated motif", {"(?:ac|gt){3,}[acgt]{2,6}tta"}, shared(noise(500'000, "acgt"))},
      {"grep lines", {" (?:POST|PUT) .* 50[0-9] ", Task::Decide}, log, true},
      {"two groups", {"([A-Z][a-z]+) ([A-Z][a-z]+)", Task::Capture}, english},
      {"parse lines",
       {R"(^([\d.]+) ([A-Z]+) (\S+) (\d{3}) (\d+)$)", Task::Capture},
       log,
       true},
  };
}

namespace {

void time_worker(benchmark::State& state, const Workload& workload,
                 const Contender& contender) {
  const std::vector<std::string_view> pieces = pieces_of(workload);
  const auto run = [&](const Worker& worker) {
    std::size_t total = 0;
    for (const std::string_view piece : pieces) total += worker(piece);
    return total;
  };
  const Worker worker = contender(workload.job);
  // This also warms the caches of an engine that has any.
  if (run(worker) != run(contenders().at("encore")(workload.job))) {
    return state.SkipWithError("its answer differs from the encore's");
  }
  while (state.KeepRunning()) benchmark::DoNotOptimize(run(worker));
  state.SetBytesProcessed(state.iterations() *
                          static_cast<std::int64_t>(workload.text->size()));
}

}  // namespace

void add_race(const std::string& group, const Workload& workload) {
  for (const auto& [name, contender] : contenders()) {
    const std::vector<std::string>& left_out = workload.too_slow;
    if (std::count(left_out.begin(), left_out.end(), name) > 0 ||
        !contender(workload.job))
      continue;
    std::string title = group;
    title.append("/").append(workload.name).append("/").append(name);
    benchmark::RegisterBenchmark(title.c_str(), time_worker, workload, contender)
        ->Unit(benchmark::kMicrosecond);
  }
}

}  // namespace bench
