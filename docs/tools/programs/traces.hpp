// Read before each test's source. It keeps GoogleTest's traces, which name the pattern
// and the text in hand, where a signal handler can print them.
#pragma once

#include <exception>
#include <string>
#include <utility>

#include <gtest/gtest.h>

namespace watchdog {

/// Gives the test its whole time again. A trace marks the start of a case.
void restart_timer();

/// Forgets what the engine has printed, so that a failure shows only its own case's.
void end_case();

struct Trace {
  static inline thread_local const Trace* innermost = nullptr;
  /// The words of the traces that the latest exception has passed through.
  static inline thread_local std::string unwound;

  Trace(const char* file, int line, const std::string& message)
      : words(message + '\n'),
        outer(std::exchange(innermost, this)),
        theirs(file, line, message) {
    unwound.clear();
    restart_timer();
  }
  ~Trace() {
    innermost = outer;
    if (std::uncaught_exceptions() > 0) {
      unwound += words;
    } else {
      end_case();
    }
  }

  std::string words;
  const Trace* outer;
  testing::ScopedTrace theirs;
};

}  // namespace watchdog

#undef SCOPED_TRACE
#define RX_TRACE_NAMED(line) trace_##line
#define RX_TRACE_AT(line) RX_TRACE_NAMED(line)
#define SCOPED_TRACE(words)                    \
  const watchdog::Trace RX_TRACE_AT(__LINE__)( \
      __FILE__, __LINE__, (testing::Message() << (words)).GetString())
