#include "grep/words.hpp"

namespace rx::tool {
namespace {

// We have no lookaround, and \b is ASCII, so the neighbours are part of the match.
constexpr const char* neighbour = R"([^\pL\pM\p{Nd}\p{Nl}_])";

std::string between(const std::string& before, const std::string& word) {
  return before + word + "(?:" + neighbour + R"(|\z))";
}

std::string start_or_neighbour() {
  return std::string(R"((?:\A|)") + neighbour + ")";
}

}  // namespace

std::string as_word(const std::string& pattern) {
  return between(start_or_neighbour(), "(?:" + pattern + ")");
}

// The group has a name, since the textbook dialect captures no other.
Finder word_finder(const std::string& pattern, const Options& options) {
  const std::string word = "(?<the_word_of_rx_grep>" + pattern + ")";
  const SharedRegex first = compile_regex(between(start_or_neighbour(), word), options);
  const SharedRegex later = compile_regex(between(neighbour, word), options);
  return [=](std::string_view line, std::size_t from) -> std::optional<Match> {
    // A word at `from` has the character before it as its neighbour.
    std::size_t back = from > 0 ? from - 1 : 0;
    while (back > 0 && (line[back] & 0xC0) == 0x80) --back;
    const std::optional<Captures> found =
        (from == 0 ? first : later)->captures(line, back);
    return found ? (*found)[1] : std::nullopt;
  };
}

}  // namespace rx::tool
