/// @file
/// Skips text in which no match can begin. Covered by prefilter_test.cpp.
#pragma once

#include "prefilter/cut.hpp"
#include "prefilter/fingerprint.hpp"
#include "prefilter/rarity.hpp"
#include "prefilter/scanner.hpp"
#include "text/quick_utf8.hpp"

namespace rx {

/// Looks for something that every match of one machine has.
class Prefilter {
 public:
  /// Chooses what to look for.
  explicit Prefilter(const Machine& machine, bool use_vectors = has_vectors()) {
    if (machine.has_epsilons) return;
    fingerprint_ = fingerprint_of(machine, first_transitions(machine));
    if (!is_rare_enough(fingerprint_)) look_inside(machine);
    sort_by_rarity(fingerprint_);
    rare_bytes_ = rare_bytes_of(fingerprint_);
    if (!fingerprint_.empty()) scanner_.emplace(fingerprint_, use_vectors);
  }

  /// A stretch that the DFA must read. No match begins between `from` and there. It
  /// begins at npos if there is no match at all.
  Span skip(std::string_view text, std::size_t from) {
    if (fingerprint_.empty()) return {from, text.size()};
    if (rests_left_ > 0) {
      --rests_left_;
      return {from, std::min(from + rest_length, text.size())};
    }
    const std::size_t candidate = find_candidate(text, from);
    if (candidate == npos) {
      credit_ += text.size() - from;
      return {npos, npos};
    }
    std::size_t begin = candidate;
    while (begin > from && lead_in_[static_cast<unsigned char>(text[begin - 1])]) --begin;
    while (begin > from && is_continuation(text[begin])) --begin;
    pay_for_stop(begin - from, price + candidate - begin);
    return {begin, candidate + 1};
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;
  // A stop takes about as long as the DFA does over this many bytes.
  static constexpr std::size_t price = 40;
  // A rest is this many stretches, each of this many bytes.
  static constexpr std::size_t rest_count = 32;
  static constexpr std::size_t rest_length = 512;

  void look_inside(const Machine& machine) {
    const std::vector<std::size_t> distances = distances_of(machine);
    const std::size_t distance = rarest_distance(machine, distances);
    if (distance == 0) return;
    const Cut cut = cut_at(machine, distances, distance);
    const Fingerprint inner = fingerprint_of(machine, cut.crossing);
    if (!is_much_rarer(inner, fingerprint_)) return;
    fingerprint_ = inner;
    lead_in_ = cut.lead_in;
  }

  // The first position from `from` on that the fingerprint may fit.
  std::size_t find_candidate(std::string_view text, std::size_t from) {
    if (rare_bytes_.empty()) return scanner_->find(text, from);
    while (true) {
      const auto [byte, offset] = rare_bytes_[turn_];
      const std::size_t hit = text.find(byte, from + offset);
      if (hit == npos) return npos;
      if (fits(fingerprint_, text, hit - offset)) return hit - offset;
      const bool was_long = hit - from >= scanner_->long_jump();
      from = hit - offset + 1;
      if (was_long) continue;
      // That byte is common here. Scan a window, and then give the next byte a turn.
      if (++turn_ == rare_bytes_.size()) turn_ = 0;
      const std::size_t end = from + scanner_->window() + fingerprint_.size() - 1;
      const std::size_t candidate = scanner_->find(text.substr(0, end), from);
      if (candidate != npos) return candidate;
      from += scanner_->window();
    }
  }

  // Skipped bytes earn credit, up to a limit, and each stop spends some.
  void pay_for_stop(std::size_t skipped, std::size_t cost) {
    credit_ = std::min(credit_ + skipped, 100 * price);
    if (credit_ >= cost) {
      credit_ -= cost;
    } else {
      rests_left_ = rest_count;
      credit_ = 5 * price;
    }
  }

  Fingerprint fingerprint_;
  std::vector<RareByte> rare_bytes_;
  std::optional<Scanner> scanner_;
  Bytes lead_in_;
  std::size_t turn_ = 0;  // which of the rare bytes to look for
  std::size_t credit_ = 10 * price;  // in bytes
  std::size_t rests_left_ = 0;
};

}  // namespace rx
