/// @file
/// Follows epsilons for the DFA, in a machine that was too much for the reducer. Covered
/// by walk_test.cpp.
#pragma once

#include <vector>

#include "machine/machine.hpp"

namespace rx {

/// The walks of all the threads in one step. Together they visit each state at most once.
class Walk {
 public:
  /// The machine must outlive the walk.
  explicit Walk(const Machine& machine) : machine_(machine) {}

  /// Begins a step over `character`, at a position where `anchors` hold.
  void begin_step(char32_t character, Anchors anchors);

  /// The exits of `state` that can be taken here and that no earlier thread has found, in
  /// order of preference. They last until the next call.
  const State& exits_of(StateId state);

 private:
  void visit(StateId state);

  const Machine& machine_;
  char32_t character_ = 0;
  Anchors anchors_ = 0;
  std::vector<bool> visited_;  // by state
  std::vector<const Transition*> pending_;
  State exits_;
};

}  // namespace rx
