#include "corpus.hpp"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <iomanip>
#include <optional>

#include "files.hpp"

namespace bench {
namespace {

using Seconds = std::chrono::duration<double>;
using Pieces = std::vector<std::string_view>;

// The first round warms the caches. Slow patterns get only one more, since noise matters
// less to them.
constexpr int most_rounds = 5;
constexpr Seconds slow_round{0.004};
constexpr std::size_t worst_shown = 5;

// A way of using an engine.
struct Use {
  std::string_view name;
  Task task;
  bool counts_compiling;
};

constexpr std::array uses = {
    Use{"Every match in the whole text", Task::Capture, false},
    Use{"The first match in each line", Task::CaptureFirst, false},
    Use{"The same, with the compiling counted", Task::CaptureFirst, true},
};

// How many times as fast as RE2 we are on a pattern, by use.
struct Speeds {
  std::string pattern;
  std::vector<double> ratios{};
};

std::vector<std::string> patterns_in(const std::string& path) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  std::string text = read_file(path);
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  std::vector<std::string> patterns;
  for (std::string_view line : lines_of(text)) {
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (!line.empty()) patterns.emplace_back(line);
  }
  if (patterns.empty()) throw std::runtime_error(path + " has only empty lines");
  return patterns;
}

std::size_t digest_of(const Worker& worker, const Pieces& pieces) {
  std::size_t digest = 0;
  for (const std::string_view piece : pieces) {
    digest = with_span(digest, 0, 0, worker(piece));
  }
  return digest;
}

// RE2's best time over ours, from rounds taken in turn. Nothing if the answers differ.
std::optional<double> race(const Contender& ours, const std::string& pattern,
                           const Use& use, const Pieces& pieces) {
  const Job job{pattern, use.task};
  const auto time = [&](const Contender& engine, const Worker& warm, Seconds& best) {
    const auto start = std::chrono::steady_clock::now();
    const std::size_t digest =
        use.counts_compiling ? digest_of(engine(job), pieces) : digest_of(warm, pieces);
    best = std::min<Seconds>(best, std::chrono::steady_clock::now() - start);
    return digest;
  };
  const Contender& theirs = contenders().at("RE2");
  const Worker our_worker = ours(job);
  const Worker their_worker = theirs(job);
  Seconds our_best = Seconds::max();
  Seconds their_best = Seconds::max();
  for (int round = 0; round < most_rounds; ++round) {
    const std::size_t digest = time(ours, our_worker, our_best);
    if (digest != time(theirs, their_worker, their_best)) return std::nullopt;
    if (round > 0 && our_best + their_best > slow_round) break;
  }
  return their_best / our_best;
}

void print_means(const std::vector<Speeds>& all, std::ostream& out) {
  out << "\n| Times as fast as RE2 | Geometric mean | Patterns where RE2 is quicker "
         "| Where it is over twice as quick |\n|---|--:|--:|--:|\n";
  const double share = 1.0 / static_cast<double>(all.size());
  for (std::size_t use = 0; use < uses.size(); ++use) {
    double mean = 1;
    double behind = 0;
    double far_behind = 0;
    for (const Speeds& speeds : all) {
      mean *= std::pow(speeds.ratios[use], share);
      if (speeds.ratios[use] < 1) behind += share;
      if (speeds.ratios[use] < 0.5) far_behind += share;
    }
    out << "| " << uses[use].name << " | " << std::setprecision(2) << mean << " | "
        << std::setprecision(1) << 100 * behind << "% | " << 100 * far_behind << "% |\n";
  }
}

void print_worst(std::vector<Speeds> all, std::ostream& out) {
  for (std::size_t use = 0; use < uses.size(); ++use) {
    std::sort(all.begin(), all.end(), [use](const Speeds& a, const Speeds& b) {
      return a.ratios[use] < b.ratios[use];
    });
    out << '\n' << uses[use].name << ", at worst:\n" << std::setprecision(2);
    for (std::size_t rank = 0; rank < std::min(worst_shown, all.size()); ++rank) {
      out << "  " << all[rank].ratios[use] << "  " << all[rank].pattern << '\n';
    }
  }
}

}  // namespace

bool race_corpus(const Contender& ours, const std::string& patterns_path,
                 const std::vector<std::string>& text_paths, std::ostream& out) {
  const std::vector<std::string> patterns = patterns_in(patterns_path);
  std::vector<std::string> texts(text_paths.size());
  std::transform(text_paths.begin(), text_paths.end(), texts.begin(), read_file);
  const Pieces wholes(texts.begin(), texts.end());
  Pieces lines;
  for (const std::string_view text : wholes) {
    for (const std::string_view line : lines_of(text)) lines.push_back(line);
  }

  std::vector<Speeds> all;
  std::size_t differing = 0;
  for (const std::string& pattern : patterns) {
    if (!ours({pattern}) || !contenders().at("RE2")({pattern})) continue;
    Speeds speeds{pattern};
    for (const Use& use : uses) {
      const Pieces& pieces = use.task == Task::Capture ? wholes : lines;
      const std::optional<double> ratio = race(ours, pattern, use, pieces);
      if (ratio) speeds.ratios.push_back(*ratio);
    }
    if (speeds.ratios.size() == uses.size()) {
      all.push_back(speeds);
    } else {
      out << "The answers differ: " << pattern << '\n';
      ++differing;
    }
  }
  const std::size_t refused = patterns.size() - all.size() - differing;
  if (refused == patterns.size()) {
    throw std::runtime_error("rx or RE2 refuses every pattern in " + patterns_path);
  }
  out << "Patterns: " << all.size() << " with the same answers, " << differing
      << " with different ones, " << refused << " refused by rx or RE2\n"
      << std::fixed;
  if (differing > 0) out << "One cause of a difference is a text that is not UTF-8.\n";
  if (!all.empty()) {
    print_means(all, out);
    print_worst(all, out);
  }
  return differing == 0;
}

}  // namespace bench
