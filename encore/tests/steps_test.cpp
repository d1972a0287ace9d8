// The DFA's steps, asked for one at a time.
#include "dfa/dfa.hpp"
#include "support/reduced.hpp"

namespace {

struct Stepper {
  rx::Machine machine;
  rx::Alphabet alphabet{machine};
  rx::Dfa dfa{machine, alphabet, 1 << 20};
  int learnt = 0;

  explicit Stepper(std::string_view pattern) : machine(machine_for(pattern)) {}

  // A letter for each step until the DFA is done: "m" if it matched, "i" if it is idle.
  std::string steps_over(std::string_view text) {
    std::string letters;
    rx::Step step{0, dfa.start(rx::Dfa::Goal::Leftmost, rx::CharKind::Edge, true)};
    for (std::size_t at = 0; !(step.flags & rx::Step::done);) {
      const auto [symbol, size] = alphabet.read(text, at);
      const rx::Row row = step.next;
      step = dfa.columns()[symbol][row];
      if (step.flags & rx::Step::unknown) {
        step = dfa.learn(row, symbol, at);
        ++learnt;
      }
      const bool idle = (step.flags & rx::Step::idle) != 0;
      letters += step.flags & rx::Step::matched ? 'm' : idle ? 'i' : '-';
      at += size;
    }
    return letters;
  }
};

TEST(Steps, ShowAMatchOnTheCharacterAfterIt) {
  EXPECT_EQ(Stepper("a+").steps_over("xaaxa"), "i-mm");
  EXPECT_EQ(Stepper("a").steps_over("a"), "-m");
  EXPECT_EQ(Stepper(R"(a\b)").steps_over("ab a."), "-ii-m");
}

TEST(Steps, KeepThreadsInOrderOfPreference) {
  EXPECT_EQ(Stepper("abc|b").steps_over("abc"), "--mm");
  EXPECT_EQ(Stepper("a|ab").steps_over("ab"), "-m");
}

TEST(Steps, AreLearntOnce) {
  Stepper stepper("[a-z]+ing");
  EXPECT_EQ(stepper.steps_over("we sing."), "--i----m");
  EXPECT_EQ(stepper.learnt, 7);
  EXPECT_EQ(stepper.steps_over("they sting!"), "----i-----m");
  EXPECT_EQ(stepper.learnt, 7);
}

}  // namespace
