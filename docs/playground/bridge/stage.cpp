// The part of the bridge that is compiled for each stage, with RX_STAGE set to its
// number. The encore is 7. It holds the stage's views, which are quickest to compile
// together.
#include "record/recorders.hpp"

// NOLINTBEGIN(bugprone-suspicious-include)
#if RX_STAGE >= 3
#include "record/backtracking.cpp"
#include "record/compiler.cpp"
#include "record/parser.cpp"
#include "record/runner.cpp"
#endif
#if RX_STAGE >= 6
#include "record/reducer.cpp"
#endif
#if RX_STAGE >= 7
#include "record/bounded.cpp"
#include "record/dfa.cpp"
#include "record/prefilter.cpp"
#include "record/reverse.cpp"
#include "record/teddy.cpp"
#endif
// NOLINTEND(bugprone-suspicious-include)

const rx::tool::Stage rx::tool::this_stage{.number = RX_STAGE};

rx::views::Scene rx::views::record(std::string_view name,
                                   [[maybe_unused]] const Example& example) {
#if RX_STAGE >= 3
  if (name == "parser") return record_parser(example);
  if (name == "compiler") return record_compiler(example);
  if (name == "runner") return record_runner(example);
  if (name == "backtracking") return record_backtracking(example);
#endif
#if RX_STAGE >= 6
  if (name == "reducer") return record_reducer(example);
#endif
#if RX_STAGE >= 7
  if (name == "dfa") return record_dfa(example);
  if (name == "reverse") return record_reverse(example);
  if (name == "bounded") return record_bounded(example);
  if (name == "prefilter") return record_prefilter(example);
  if (name == "teddy") return record_teddy(example);
#endif
  throw std::invalid_argument("this stage has no view called " + std::string(name));
}
