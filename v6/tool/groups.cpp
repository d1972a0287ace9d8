#include "groups.hpp"

#include "engine.hpp"

namespace rx::fitting {

std::vector<std::string> group_names(std::string_view pattern, const Options& options) {
  return parse(pattern, options).group_names;
}

std::vector<std::optional<Match>> full_captures(std::string_view pattern,
                                                const Options& options,
                                                std::string_view text) {
  const Machine machine = compile(parse(pattern, options));
  std::vector<std::size_t> slots(2 * (machine.group_count + 1), unmarked);
  Runner(machine, {.text = text, .whole = true, .slots = slots}).run();
  std::vector<std::optional<Match>> groups(machine.group_count + 1);
  groups[0] = Match{0, text.size(), text};
  for (std::size_t group = 1; group < groups.size(); ++group) {
    const Span span{slots[2 * group], slots[2 * group + 1]};
    if (span.begin != unmarked)
      groups[group] = Match{span.begin, span.end, span.of(text)};
  }
  return groups;
}

}  // namespace rx::fitting
