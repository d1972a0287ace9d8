// Skipping to where a match could begin.
#include "prefilter/scan.hpp"

#include "support/reduced.hpp"

namespace {

const std::string prose = [] {
  std::string text;
  for (int count = 0; count < 100; ++count) text += "some plain words go here, ";
  return text;
}();

// What is left of `prose` and then `ending`, after one skip.
std::string left_after_skip(std::string_view pattern, const std::string& ending) {
  const rx::Machine machine = machine_for(pattern);
  const std::string text = prose + ending;
  const std::size_t to = rx::Scan(machine, rx::fastest_finder(), 0).skip(text, 0, 0).to;
  return to == std::string_view::npos ? "none" : text.substr(to);
}

TEST(Scan, SkipsToWhereAMatchCouldBegin) {
  EXPECT_EQ(left_after_skip("Holmes", "Mr Holmes!"), "Holmes!");
  EXPECT_EQ(left_after_skip("(?i)holmes|watson", "Dr WATSON"), "WATSON");
  EXPECT_EQ(left_after_skip("Holmes", "Mr Watson"), "none");
}

TEST(Scan, GoesBackOverWhatLeadsInToARareByte) {
  EXPECT_EQ(left_after_skip(R"(\w+@\w+)", "to sherlock@home"), "sherlock@home");
}

TEST(Scan, NeverStopsInsideACharacter) {
  EXPECT_EQ(left_after_skip(R"(\x{FFFD}!)", "é!"), "é!");
}

TEST(Scan, BacksOffOnlyWhereItKeepsStopping) {
  for (const std::size_t gap : {5, 100}) {
    std::string text;
    while (text.size() < 5000) text += std::string(gap, ' ') + "x";
    const rx::Machine machine = machine_for("x");
    rx::Scan scan(machine, rx::fastest_finder(), 0);
    for (std::size_t at = 0; at < text.size(); ++at) {
      at = scan.skip(text, at, at).candidate;
    }
    EXPECT_EQ(scan.ready_at() > 0, gap == 5) << "with a candidate every " << gap;
  }
}

}  // namespace
