// What a Regex does in a stage that has no groups.
#include "stage/stage.hpp"

namespace rx::tool {

std::optional<Captures> Regex::captures(std::string_view text, std::size_t from) const {
  const std::optional<Match> match = find(text, from);
  if (!match) return std::nullopt;
  return Captures{match};
}

void Regex::captures_all(std::string_view text,
                         const std::function<void(const Captures&)>& report) const {
  find_all(text, [&](const Match& match) { report({match}); });
}

Captures Regex::full_captures(std::string_view text) const {
  return {Match{0, text.size(), text}};
}

std::string Regex::replace_all(std::string_view /*text*/,
                               std::string_view /*replacement*/) const {
  throw std::logic_error("this engine cannot replace");
}

}  // namespace rx::tool
