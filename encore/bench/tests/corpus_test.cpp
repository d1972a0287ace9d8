// The race on a user's patterns: what it counts, compares and refuses.
#include "../corpus.hpp"

#include <array>
#include <filesystem>
#include <fstream>
#include <sstream>

#include <gtest/gtest.h>

namespace {

class Corpus : public testing::Test {
 protected:
  void SetUp() override { std::filesystem::create_directories(folder_); }
  void TearDown() override { std::filesystem::remove_all(folder_); }

  std::string file(const std::string& name, const std::string& bytes) const {
    std::ofstream(folder_ + name, std::ios::binary) << bytes;
    return folder_ + name;
  }

  // Expects a verdict, which is "same", "different" or "error", and some words.
  void expect(const std::string& patterns, const std::vector<std::string>& texts,
              const std::string& verdict, const std::string& words) const {
    std::ostringstream out;
    try {
      const bool same = bench::race_corpus(ours_, patterns, texts, out);
      EXPECT_EQ(same ? "same" : "different", verdict) << out.str();
    } catch (const std::runtime_error& error) {
      out << error.what();
      EXPECT_EQ("error", verdict) << out.str();
    }
    EXPECT_NE(out.str().find(words), std::string::npos) << words << "\n" << out.str();
  }

  bench::Contender ours_ = bench::contenders().at("encore");
  std::string folder_ =
      testing::UnitTest::GetInstance()->current_test_info()->name() + std::string("/");
};

TEST_F(Corpus, CountsThePatternsAndSkipsThoseRefused) {
  // Two match the empty string, neither engine takes the (, and only RE2 takes \C.
  const std::string patterns = file("patterns", "(a)|(b)\nx*\n\n$\n(\n\\C\n");
  const std::string text = file("text", "ab x\xC3\xA9\n\nxxb");
  expect(patterns, {text}, "same",
         "3 with the same answers, 0 with different ones, 2 refused");
  expect(patterns, {text}, "same", "\n| The same, with the compiling counted | ");
}

TEST_F(Corpus, ReadsPatternsAsWindowsSavesThem) {
  expect(file("patterns", "\xEF\xBB\xBFx+\r\n\r\n"), {file("text", "x")}, "same",
         "  x+\n");
}

TEST_F(Corpus, NoticesEachKindOfWrongAnswer) {
  const std::vector<std::array<std::string, 3>> rows = {
      // The pattern, what the wrong engine runs in its place, and the last text.
      {"a", "b", "ab"},  // The match is elsewhere.
      {"(a)b", "a(b)", "ab"},  // A group is.
      {"(a)|(b)", "(b)|(a)", "ab"},  // Another group took part.
      {"a", "^a", "aa"},  // Only a later match is missed.
      {"^a", "^x", "\na"},  // Only a line alone shows it.
  };
  for (const auto& [pattern, wrong, text] : rows) {
    ours_ = [&instead = wrong](const bench::Job& job) {
      return bench::contenders().at("encore")({instead, job.task});
    };
    expect(file("patterns", pattern), {file("first", "-"), file("last", text)},
           "different", "The answers differ: " + pattern);
  }
}

TEST_F(Corpus, NamesTheCauseOfAnError) {
  const std::string good = file("good", "a\n");
  expect(folder_ + "missing", {good}, "error", "missing does not exist");
  expect(good, {good, folder_ + "missing"}, "error", "missing does not exist");
  expect(good, {folder_}, "error", "is a folder");
  expect(file("nothing", ""), {good}, "error", "nothing is empty");
  expect(good, {file("nothing", "")}, "error", "nothing is empty");
  expect(file("blank", "\n\n"), {good}, "error", "blank has only empty lines");
  expect(file("bad", "(\n"), {good}, "error", "refuses every pattern in");
}

}  // namespace
