// What the benchmark asks of an engine.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>

namespace bench {

enum class Task {
  Decide,  // whether there is a match
  Find,  // the span of every match
  Capture,  // the span of every group of every match
  CaptureFirst,  // the same, of the first match only
};

struct Job {
  std::string pattern;
  Task task = Task::Find;
  bool ignore_case = false;
  bool unicode = false;  // the pattern needs characters, where bytes would not do
  bool valid_text = true;  // the text is known to be UTF-8
};

// A hash of the spans found so far, with one more. It starts at 0.
inline std::size_t with_span(std::size_t digest, std::size_t group, std::size_t begin,
                             std::size_t size) {
  constexpr std::size_t prime = 1'000'003;
  return ((digest * prime + group + 1) * prime + begin) * prime + size;
}

// Does a job on one text. Returns 1 or 0 for a decision, and otherwise the digest of its
// spans, so that two engines' answers can be compared.
using Worker = std::function<std::size_t(std::string_view text)>;

// Compiles a job. The worker is empty if the engine cannot do it.
using Contender = std::function<Worker(const Job& job)>;

// Every engine in the program, by name. Each source file enters its own.
inline std::map<std::string, Contender>& contenders() {
  static std::map<std::string, Contender> all;
  return all;
}

inline bool enter(const std::string& name, const Contender& contender) {
  return contenders().emplace(name, contender).second;
}

}  // namespace bench
