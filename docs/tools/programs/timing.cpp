// ./run time. It needs only the public header, and the benchmark's made-up texts.
#include <algorithm>
#include <chrono>
#include <fstream>
#include <iomanip>
#include <sstream>

#include "request.hpp"
#include "texts.hpp"

namespace rx::trial {
namespace {

constexpr std::size_t sample_size = 1'000'000;
// We measure for about this long, and keep the best times.
constexpr double enough_seconds = 0.6;

std::string text_named(const std::string& name) {
  if (name == "prose") return bench::prose(sample_size);
  if (name == "russian") return bench::prose(sample_size, true);
  if (name == "log") return bench::server_log(sample_size);
  if (name == "ab") {
    std::string text = bench::noise(sample_size, "ab");
    for (std::size_t at = 79; at < text.size(); at += 80) text[at] = '\n';
    return text;
  }
  std::ifstream file(name, std::ios::binary);
  std::ostringstream bytes;
  if (!(bytes << file.rdbuf()))
    throw std::runtime_error(name + " is empty or unreadable");
  return bytes.str();
}

std::string pattern_of(const Request& request) {
  std::string pattern = request.pattern();
  if (!request.has("--words")) return pattern;
  std::string list;
  for (const std::string& word :
       bench::long_words(std::stoul(request.flags.at("--words")))) {
    list += (list.empty() ? "" : "|") + word;
  }
  return pattern.replace(pattern.find("WORDS"), 5, "(?:" + list + ")");
}

struct Answer {
  std::size_t count = 0;
  std::size_t places = 0;  // a checksum of where the matches and groups are

  void add(const Match& match) { places = places * 31 + match.begin * 7 + match.end; }
  void add(const Captures& groups) {
    for (std::size_t index = 0; index < groups.size(); ++index) {
      if (const std::optional<Match> group = groups[index]) add(*group);
    }
  }
  bool operator==(const Answer&) const = default;
};

class Job {
 public:
  explicit Job(const Request& request)
      : pattern_(request.pattern()),
        options_(options_of(request)),
        full_(request.has("--full")),
        by_line_(full_ || request.has("--lines")),
        groups_(request.has("--groups")) {}

  const char* unit() const { return by_line_ ? "matching lines" : "matches"; }

  // Compiles the pattern, and searches `text`.
  Answer run(std::string_view text, bool fast_paths) const {
    Options options = options_;
    options.fast_paths = fast_paths;
    const Regex regex(pattern_, options);
    if (by_line_) return each_line(regex, text);
    return groups_ ? all_of(regex.captures_all(text)) : all_of(regex.find_all(text));
  }

 private:
  template <typename Result>
  static Answer all_of(const Matches<Result>& matches) {
    Answer answer;
    for (const Result& match : matches) {
      ++answer.count;
      answer.add(match);
    }
    return answer;
  }

  Answer each_line(const Regex& regex, std::string_view text) const {
    Answer answer;
    while (!text.empty()) {
      const std::string_view line = text.substr(0, text.find('\n'));
      text.remove_prefix(std::min(line.size() + 1, text.size()));
      if (!groups_) {
        answer.count += (full_ ? regex.full_match(line) : regex.is_match(line)) ? 1 : 0;
      } else if (const std::optional<Captures> groups = regex.captures(line)) {
        ++answer.count;
        answer.add(*groups);
      }
    }
    return answer;
  }

  std::string pattern_;
  Options options_;
  bool full_;
  bool by_line_;
  bool groups_;
};

struct Timed {
  Answer answer;
  double seconds;
};

Timed timed(const Job& job, std::string_view text, bool fast_paths) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point start = Clock::now();
  const Answer answer = job.run(text, fast_paths);
  return {answer, std::chrono::duration<double>(Clock::now() - start).count()};
}

// The runner can be very slow, so it may get only the first part of the text.
std::string_view part_for_the_runner(const Job& job, std::string_view text) {
  std::size_t size = 4096;
  while (size < text.size() &&
         timed(job, text.substr(0, size), false).seconds < enough_seconds / 50) {
    size *= 4;
  }
  return text.substr(0, size);
}

void print_speed(const char* name, std::string_view text, const Timed& result) {
  const double speed = static_cast<double>(text.size()) / 1e6 / result.seconds;
  const int decimals = speed < 1 ? 3 : speed < 10 ? 1 : 0;
  std::cout << name << std::fixed << std::setprecision(decimals) << std::setw(8) << speed
            << " MB/s\n";
}

int print_speeds(const Request& request) {
  const Job job(request);
  const std::string text = text_named(request.text());
  const std::string_view part = part_for_the_runner(job, text);
  Timed plain = timed(job, part, false);
  Timed fast = timed(job, text, true);
  // They take turns, so that a busy moment on the computer slows both.
  for (double spent = plain.seconds + fast.seconds; spent < enough_seconds;) {
    const double plain_seconds = timed(job, part, false).seconds;
    const double fast_seconds = timed(job, text, true).seconds;
    plain.seconds = std::min(plain.seconds, plain_seconds);
    fast.seconds = std::min(fast.seconds, fast_seconds);
    spent += plain_seconds + fast_seconds;
  }
  if (plain.answer != (part == text ? fast.answer : job.run(part, true))) {
    std::cout << "rx: your fast paths and your runner give different answers\n";
    return 1;
  }
  std::cout << job.unit() << ": " << fast.answer.count << '\n';
  print_speed("runner    ", part, plain);
  print_speed("fast paths", text, fast);
  return 0;
}

}  // namespace
}  // namespace rx::trial

int main(int argc, char** argv) {
  using namespace rx::trial;
  Request request = request_of({argv + 1, argv + argc});
  // An error's caret must point into the pattern that was compiled.
  request.operands.at(0) = pattern_of(request);
  request.flags.erase("--words");
  return carry_out(print_speeds, request);
}
