#include "dfa/passes.hpp"

#include <algorithm>

namespace rx {
namespace {

// The character that ends at `position`, as a pass forward from `limit` would see it.
Decoded decode_before(std::string_view text, std::size_t position, std::size_t limit) {
  std::size_t begin = position - 1;
  while (begin > limit && position - begin < 4 &&
         Alphabet::is_continuation(text[begin])) {
    --begin;
  }
  const Decoded whole = decode(text, begin);
  return begin + whole.size == position ? whole : Decoded{replacement_character, 1};
}

}  // namespace

// Takes known steps, up to the position `limit` or a step with a flag in `stop`. Nearly
// all of a search's time is spent here, so it works on copies that can stay in registers.
inline void Pass::sprint(std::uint32_t stop, std::size_t limit) {
  const Alphabet& symbols = alphabet;
  const std::vector<Step>* columns = dfa.columns();
  const std::string_view bytes = text;
  std::size_t here = position, from = row, last_fresh = eldest, last_matched = matched;
  while (here < std::min(limit, bytes.size())) {
    const auto [symbol, size] = symbols.read(bytes, here);
    const Step& step = columns[symbol][from];
    if (step.flags & (stop | Step::unknown)) break;
    last_fresh = step.flags & Step::fresh ? here : last_fresh;
    last_matched = step.flags & Step::matched ? here : last_matched;
    from = step.next;
    here += size;
  }
  position = here;
  row = static_cast<Row>(from);
  eldest = last_fresh;
  matched = last_matched;
}

void Pass::forward(std::uint32_t stop, std::size_t busy_until) {
  const std::size_t origin = position;
  const auto reasons_to_stop = [&, all = stop | Step::done | Step::thrashing] {
    return position < busy_until ? all & ~Step::idle : all;
  };
  do {
    sprint(reasons_to_stop(), position < busy_until ? busy_until : text.size());
    const auto [symbol, size] = alphabet.read(text, position);
    Step step = dfa.columns()[symbol][row];
    if (step.flags & Step::unknown) step = dfa.learn(row, symbol, position - origin);
    if (step.flags & Step::fresh) eldest = position;
    if (step.flags & Step::matched) matched = position;
    position += size;
    row = step.next;
    flags = step.flags;
  } while (!(flags & reasons_to_stop()));
  dfa.add_mileage(position - origin);
}

void Pass::backward(std::size_t limit) {
  const std::size_t origin = position;
  while (position > limit && !(flags & (Step::done | Step::thrashing))) {
    const Decoded previous = decode_before(text, position, limit);
    const Symbol symbol = alphabet.symbol_of(previous.value);
    Step step = dfa.columns()[symbol][row];
    if (step.flags == Step::unknown) step = dfa.learn(row, symbol, origin - position);
    if (step.flags & Step::matched) matched = position;
    position -= previous.size;
    row = step.next;
    flags = step.flags;
  }
  dfa.add_mileage(origin - position);
}

}  // namespace rx
