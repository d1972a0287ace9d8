#include "fast_paths.hpp"

#include "dfa/dfa.hpp"
#include "machine/anchoring.hpp"
#include "match/runner.hpp"

namespace rx {

FastPath fast_path_for(const Machine& machine) {
  if (machine.has_epsilons || has_anchor(machine)) return nullptr;
  const auto dfa = std::make_shared<const Dfa>(machine);
  return [&machine, dfa](const Search& search) -> std::optional<Span> {
    if (search.any_will_do && !search.whole) {
      const std::optional<bool> seen = dfa->is_match(search.text.substr(search.from));
      if (seen == true) return Span();  // The caller does not ask where.
      if (seen == false) return std::nullopt;
    }
    return Runner(machine, search).run();
  };
}

}  // namespace rx
