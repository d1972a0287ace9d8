// rx_bench [Google Benchmark's flags] [FOLDER]
//
// With a folder, the everyday searches run on each file in it, and nothing else runs.
#include <algorithm>
#include <filesystem>
#include <iostream>
#include <stdexcept>

#include <benchmark/benchmark.h>

#include "files.hpp"
#include "workloads.hpp"

namespace {

void add_haystacks(const std::filesystem::path& folder) {
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    if (entry.is_regular_file() && entry.file_size() > 0) files.push_back(entry.path());
  }
  if (files.empty()) throw std::runtime_error(folder.string() + " has no file to search");
  std::sort(files.begin(), files.end());
  const std::vector<bench::Workload> workloads = bench::everyday_workloads();
  for (const std::filesystem::path& path : files) {
    const auto text = bench::shared(bench::read_file(path.string()));
    for (bench::Workload workload : workloads) {
      workload.name += " in " + path.filename().string();
      workload.text = text;
      workload.job.valid_text = false;
      bench::add_race("everyday", workload);
    }
  }
}

}  // namespace

int main(int argc, char** argv) try {
  benchmark::Initialize(&argc, argv);
  if (argc > 2 || (argc == 2 && argv[1][0] == '-')) {
    throw std::runtime_error(std::string("unknown argument ") + argv[argc - 1]);
  }
  if (argc == 2) {
    add_haystacks(argv[1]);
  } else {
    for (const bench::Workload& workload : bench::everyday_workloads())
      bench::add_race("everyday", workload);
    bench::add_promises();
  }
  return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 2;
} catch (const std::exception& error) {
  std::cerr << "rx_bench: " << error.what() << '\n';
  return 2;
}
