// These tests are compiled once, and linked with each engine in turn. So a suite's name
// says if it needs a certain stage, as `NotesFromV3` and `StepsUntilV2` do.
#include <gtest/gtest.h>

#include <string>

#include "stage/stage.hpp"

int main(int count, char** arguments) {
  constexpr int last_stage = 7;
  std::string left_out = "-";
  for (int stage = 1; stage <= last_stage; ++stage) {
    if (stage == rx::tool::this_stage.number) continue;
    left_out += stage > rx::tool::this_stage.number ? "*FromV" : "*UntilV";
    left_out += std::to_string(stage) + ".*:";
  }
  testing::GTEST_FLAG(filter) = left_out;
  testing::InitGoogleTest(&count, arguments);
  return RUN_ALL_TESTS();
}
