// Linked with each test. It stops one that has used all its memory, or RX_SECONDS of
// processor time on one case, and says which pattern and text a stopped or crashed test
// had in hand.
#include <sys/time.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <new>

#include "report.hpp"
#include "traces.hpp"

namespace watchdog {
namespace {

void die_of(int signal) {
  for (const Trace* trace = Trace::innermost; trace; trace = trace->outer) {
    record("trace", trace->words);
  }
  _exit(128 + (signal == SIGPROF ? SIGXCPU : signal));
}

class Timer : public testing::EmptyTestEventListener {
  void OnTestStart(const testing::TestInfo& /*test*/) override { restart_timer(); }
};

// A sanitizer's own handlers say more than ours, so those stay.
void handle(int signal) {
  struct sigaction action {};
  sigaction(signal, nullptr, &action);
  if (action.sa_handler != SIG_DFL) return;
  action.sa_handler = die_of;
  action.sa_flags = SA_ONSTACK;
  sigaction(signal, &action, nullptr);
}

bool install() {
  // After endless recursion, there is no room on the ordinary stack.
  static char room[1 << 16];
  stack_t stack{};
  sigaltstack(nullptr, &stack);
  if (stack.ss_size == 0) {
    stack = {};
    stack.ss_sp = room;
    stack.ss_size = sizeof room;
    sigaltstack(&stack, nullptr);
  }
  for (const int signal :
       {SIGPROF, SIGXCPU, SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGTRAP}) {
    handle(signal);
  }
  // To print a great deal is no fault. What does not fit is dropped.
  std::signal(SIGXFSZ, SIG_IGN);
  std::set_new_handler([] { die_of(SIGPROF); });
  testing::TestEventListeners& listeners = testing::UnitTest::GetInstance()->listeners();
  listeners.Append(new Timer);
  begin_report(listeners);
  return true;
}

[[maybe_unused]] const bool installed = install();

}  // namespace

void end_case() {
  forget_printing();
}

void restart_timer() {
  static const char* const seconds = std::getenv("RX_SECONDS");
  itimerval once{};
  once.it_value.tv_sec = seconds ? std::atoi(seconds) : 0;
  setitimer(ITIMER_PROF, &once, nullptr);
}

}  // namespace watchdog
