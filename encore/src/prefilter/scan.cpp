#include "prefilter/scan.hpp"

#include <algorithm>

#include "dfa/alphabet.hpp"

namespace rx {

Scan::Jump Scan::skip(std::string_view text, std::size_t from, std::size_t mileage) {
  if (!plan_) plan_ = plan_scan(machine_, text);
  if (plan_->probes.empty()) {
    ready_at_ = mileage + (1 << 30);
    return {from, from};
  }
  const std::size_t candidate = find_candidate(text, from);
  std::size_t to = candidate;
  if (candidate != std::string_view::npos) {
    while (to > from && plan_->lead_in[static_cast<unsigned char>(text[to - 1])]) --to;
    while (to > from && Alphabet::is_continuation(text[to])) --to;
    keep_score(to - from, mileage);
  } else {
    credit_ += text.size() - from;  // With no stop, there is nothing to pay.
  }
  return {to, candidate};
}

// Nothing beats the standard library at finding one byte. So we hop to a landmark and
// probe a window from there. Where landmarks are close together, the window grows.
std::size_t Scan::find_candidate(std::string_view text, std::size_t from) const {
  if (!plan_->landmark) return finder_(plan_->probes, text, from);
  const auto [byte, offset] = *plan_->landmark;
  for (std::size_t window = 64;; from += window) {
    const std::size_t found = text.find(byte, from + offset);
    if (found == std::string_view::npos) return found;
    window = found - from > 512 ? 64 : std::min(4 * window, text.size());
    from = found - offset;
    const std::size_t end = from + window + plan_->probes.back().offset;
    const std::size_t candidate = finder_(plan_->probes, text.substr(0, end), from);
    if (candidate != std::string_view::npos) return candidate;
  }
}

// A stop takes as long as the DFA does over many bytes. When the bytes skipped no longer
// pay for the stops, we leave the DFA alone for a while.
void Scan::keep_score(std::size_t skipped, std::size_t mileage) {
  constexpr std::size_t price = 40;
  credit_ = std::min(credit_ + skipped, 100 * price);
  if (credit_ >= price) {
    credit_ -= price;
  } else {
    credit_ = 10 * price;
    ready_at_ = mileage + 16'384;
  }
}

}  // namespace rx
