/// @file
/// Looks for a fingerprint with `memchr` while that jumps far, and otherwise with the
/// scanner. Covered by backing_off_test.cpp.
#pragma once

#include <optional>

#include "prefilter/rarity.hpp"
#include "prefilter/scanner.hpp"
#include "prefilter/scoreboard.hpp"

namespace rx {

/// Finds the candidates of one fingerprint, and learns which of its bytes is rare.
class Finder {
 public:
  /// The fingerprint must not be empty. `use_vectors` needs has_vectors().
  Finder(Fingerprint fingerprint, bool use_vectors)
      : fingerprint_(std::move(fingerprint)), use_vectors_(use_vectors) {}

  /// What it looks for.
  const Fingerprint& fingerprint() const { return fingerprint_; }

  /// Whether it would be a waste of time to look for a better fingerprint.
  bool is_rare_enough() const { return !rare_bytes_.empty() && share_ < 1e-7F; }

  /// What we expect it to cost for each byte: less than the DFA, so that it is tried.
  Cost guess() const {
    const float alarms = std::min(share_ * cost::false_alarm, 500 * (1 + share_));
    return static_cast<Cost>(alarms) +
           (rare_bytes_.empty() ? cost::compare_byte : cost::memchr_byte);
  }

  /// What it took to hand over the last candidate.
  Cost candidate_cost() const {
    return cost::candidate + (window_ > 0 ? cost::mask * (2 + fingerprint_.size()) : 0);
  }

  /// The first position from `from` on that the fingerprint may fit, or npos. Its misses
  /// and its scanning are charged to `scores`.
  [[gnu::always_inline]] std::size_t find(std::string_view text, std::size_t from,
                                          Scoreboard& scores) {
    while (true) {
      if (window_ == 0 && !rare_bytes_.empty()) {
        const auto [byte, offset] = rare_bytes_[turn_];
        const std::size_t hit = text.find(byte, from + offset);
        if (hit != npos && fits(fingerprint_, text, hit - offset)) return hit - offset;
        credit_ += std::min(hit, text.size()) - from;
        if (hit == npos) return npos;
        from = hit - offset + 1;
        pay_for_miss(text.size(), scores);
        continue;
      }
      if (window_ == 0) open_window(plain_window, scores);
      const std::size_t end = from + window_ + fingerprint_.size() - 1;
      const std::size_t candidate = scanner_->find(text.substr(0, end), from);
      if (candidate != npos || end >= text.size()) {
        window_ -= std::min(window_, std::min(candidate, text.size()) - from);
        return candidate;
      }
      from += std::exchange(window_, 0);
    }
  }

 private:
  static constexpr std::size_t npos = std::string_view::npos;
  // With no rare byte, windows serve only to charge for the scanning.
  static constexpr std::size_t plain_window = 8192;
  // Teddy gains little on a text as short as a line.
  static constexpr std::size_t short_text = 200;
  // In long jumps: the most credit that `memchr` can save, and the most that it waits.
  static constexpr std::size_t saved_jumps = 16;
  static constexpr std::size_t longest_window = 32;

  // `memchr` is the quicker way if its misses are a long jump apart. If they are not, the
  // scanner gets a window, and then the next rare byte has its turn. Each failure in a
  // row makes the window longer.
  void pay_for_miss(std::size_t text_size, Scoreboard& scores) {
    scores.note(0, cost::miss);
    const std::size_t jump =
        text_size > short_text ? long_jump_ : jump_at(cost::shift_or_byte);
    if (credit_ >= saved_jumps * jump) failures_ = 0;
    credit_ = std::min(credit_, saved_jumps * jump);
    if (credit_ >= jump) {
      credit_ -= jump;
      return;
    }
    if (++turn_ == rare_bytes_.size()) turn_ = 0;
    failures_ = std::min(failures_ + 1, longest_window);
    open_window(failures_ * jump, scores);
  }

  // The last window is charged for now, when its bytes have been counted.
  [[gnu::noinline]] void open_window(std::size_t size, Scoreboard& scores) {
    if (!scanner_) {
      scanner_.emplace(fingerprint_, use_vectors_);
      long_jump_ = jump_at(scanner_->byte_cost());
    }
    scores.note(0, std::exchange(window_cost_, size * scanner_->byte_cost()));
    window_ = size;
  }

  static constexpr std::size_t jump_at(Cost byte_cost) {
    return static_cast<std::size_t>(cost::miss / byte_cost);
  }

  // The order matters: a member may be made from those above it.
  Fingerprint fingerprint_;
  bool use_vectors_;
  float share_ = sort_by_rarity(fingerprint_);
  std::vector<RareByte> rare_bytes_ = rare_bytes_of(fingerprint_);
  std::size_t turn_ = 0;  // which of the rare bytes to look for
  std::size_t long_jump_ =
      jump_at(use_vectors_ ? cost::compare_byte : cost::shift_or_byte);
  std::size_t credit_ = 2 * long_jump_;  // in bytes that `memchr` has passed
  std::size_t failures_ = 0;
  std::size_t window_ = 0;  // the bytes that the scanner has left
  Cost window_cost_ = 0;
  std::optional<Scanner> scanner_;  // made when it is first needed
};

}  // namespace rx
