// Writes what the tests find to the file that RX_REPORT names, so that nothing which the
// engine prints can be taken for it. Each record is "KIND SIZE", a newline, and that many
// bytes. Standard output is then a file that holds only the present case's printing.
#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>
#include <string_view>

#include <gtest/gtest.h>

#include "traces.hpp"

namespace watchdog {

inline int report_file = -1;

/// It allocates nothing, so a signal handler may call it.
inline void record(const char* kind, std::string_view text) {
  char heading[40];
  const int size = std::snprintf(heading, sizeof heading, "%s %zu\n", kind, text.size());
  if (write(report_file, heading, size) < 0) return;
  if (write(report_file, text.data(), text.size()) < 0) return;
}

inline off_t printed_size() {
  return lseek(STDOUT_FILENO, 0, SEEK_CUR);
}

inline void forget_printing() {
  if (report_file < 0 || printed_size() <= 0) return;
  if (ftruncate(STDOUT_FILENO, 0) == 0) lseek(STDOUT_FILENO, 0, SEEK_SET);
  // A stream that met the limit on a file's size would otherwise stay silent.
  std::cout.clear();
  std::cerr.clear();
}

inline std::string latest_printing() {
  const off_t end = std::max<off_t>(printed_size(), 0);
  const off_t size = std::min<off_t>(end, 4000);
  std::string text(size, ' ');
  return pread(STDOUT_FILENO, text.data(), size, end - size) == size ? text : "";
}

class Reporter : public testing::EmptyTestEventListener {
  void OnTestStart(const testing::TestInfo& test) override {
    has_failed_ = false;
    Trace::unwound.clear();
    forget_printing();
    record("test", std::string(test.test_suite_name()) + '.' + test.name());
  }

  void OnTestPartResult(const testing::TestPartResult& part) override {
    if (!part.failed() || has_failed_) return;
    has_failed_ = true;
    const std::string file = part.file_name() ? part.file_name() : "";
    const std::string place = file + ':' + std::to_string(part.line_number());
    // GoogleTest hears of an exception only when its traces have gone.
    const std::string traces = file.empty() ? '\n' + Trace::unwound : "";
    record("failure", place + ": Failure\n" + part.message() + traces);
    record("printed", latest_printing());
  }

  void OnTestEnd(const testing::TestInfo& test) override {
    record(test.result()->Passed() ? "passed" : "ended", "");
  }

  void OnTestProgramEnd(const testing::UnitTest& /*all*/) override { record("done", ""); }

  bool has_failed_ = false;
};

/// Takes the place of GoogleTest's own printing, if there is a file to report to.
inline void begin_report(testing::TestEventListeners& listeners) {
  const char* const path = std::getenv("RX_REPORT");
  if (!path) return;
  report_file = open(path, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  delete listeners.Release(listeners.default_result_printer());
  listeners.Append(new Reporter);
  // What waits in a buffer would be lost in a crash.
  std::setvbuf(stdout, nullptr, _IONBF, 0);
}

}  // namespace watchdog
