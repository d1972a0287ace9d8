// The engine of any page, behind the protocol that a reader's own program speaks. On the
// finished engine, it is what their answers are compared with.
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <rx/regex.hpp>

#if __has_include("machine/reducers.hpp")
#include "engine.hpp"
#define RX_HAS_MACHINE
#endif
#if __has_include("machine/first.hpp")
#include "machine/first.hpp"
#define RX_HAS_FIRST
#endif

namespace rx::speaker {
namespace {

using Fields = std::vector<std::string>;

Fields fields_in(const std::string& line) {
  Fields fields(1);
  for (std::size_t index = 0; index < line.size(); ++index) {
    if (line[index] == '\t') {
      fields.emplace_back();
    } else if (line[index] == '%') {
      fields.back() += char(std::stoi(line.substr(index + 1, 2), nullptr, 16));
      index += 2;
    } else {
      fields.back() += line[index];
    }
  }
  return fields;
}

std::string encoded(const std::string& text) {
  std::string field;
  for (const char byte : text) {
    const std::size_t special = std::string_view("%\t\n\r").find(byte);
    field +=
        special < 4 ? std::string("%25%09%0A%0D", 3 * special, 3) : std::string{byte};
  }
  return field;
}

template <typename Chosen = Options>
Chosen options_for(const std::string& flags) {
  Chosen options;
  if constexpr (requires { options.dot_all; }) {
    options.ignore_case = flags.find('i') != std::string::npos;
    options.dot_all = flags.find('s') != std::string::npos;
  }
  if constexpr (requires { options.multiline; }) {
    options.multiline = flags.find('m') != std::string::npos;
  }
  return options;
}

std::string span_of(const std::optional<Match>& match) {
  return match ? std::to_string(match->begin) + ".." + std::to_string(match->end) : "-";
}

template <typename Compiled>
std::string find(const Compiled& regex, const std::string& text, std::size_t from) {
  if constexpr (requires { regex.captures(text); }) {
    const auto captures = regex.captures(text, from);
    std::string spans = captures ? span_of((*captures)[0]) : "none";
    for (std::size_t group = 1; captures && group < captures->size(); ++group) {
      spans += ' ' + span_of((*captures)[group]);
    }
    return spans;
  }
  const std::optional<Match> match = regex.find(text, from);
  return match ? span_of(match) : "none";
}

#ifdef RX_HAS_MACHINE
void write_ranges(const SharedSet& set, std::ostream& out) {
  for (const Range range : set ? set->ranges() : std::vector<Range>()) {
    out << ' ' << std::size_t(range.first) << '-' << std::size_t(range.last);
  }
}

template <typename Arrow>
void write_transition(const Arrow& transition, std::ostream& out) {
  out << (transition.accepts() ? "accept" : std::to_string(transition.target));
  write_ranges(transition.set, out);
  if constexpr (requires { transition.marks; }) {
    for (const Slot slot : transition.marks) out << " @" << slot;
  }
  unsigned bits = transition.anchors;
  for (const char* anchor : {"text-start", "text-end", "line-start", "line-end",
                             "boundary", "no-boundary", "resume"}) {
    if ((bits & 1) != 0) out << ' ' << anchor;
    bits >>= 1;
  }
}

std::string describe(const Fields& fields) {
  const Engine engine(fields[2], options_for(fields[1]));
  std::ostringstream out;
  if (fields[0] == "first") {
#ifdef RX_HAS_FIRST
    write_ranges(first_characters(engine.machine), out);
    return out.str().empty() ? "any" : out.str();
#else
    return "skip";
#endif
  }
  out << engine.machine.start;
  for (std::size_t state = 0; state < engine.machine.states.size(); ++state) {
    for (const Transition& transition : engine.machine.states[state].transitions) {
      write_transition(transition, out << "; " << state << ' ');
    }
  }
  return out.str();
}
#endif

template <typename Compiled = Regex>
std::string answer_to(const Fields& fields) {
  const std::string& verb = fields.at(0);
#ifdef RX_HAS_MACHINE
  if (verb == "machine" || verb == "first") return describe(fields);
#endif
  const Compiled regex(fields.at(2), options_for(fields.at(1)));
  if (verb == "find") return find(regex, fields.at(3), std::stoul(fields.at(4)));
  if (verb == "full") {
    const std::string& text = fields.at(3);
    return regex.full_match(text) ? span_of(Match{0, text.size(), text}) : "none";
  }
  if constexpr (requires { regex.replace_all(verb, verb); }) {
    if (verb == "replace") {
      return "text " + encoded(regex.replace_all(fields.at(3), fields.at(4)));
    }
  }
  return "skip";
}

}  // namespace
}  // namespace rx::speaker

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::string answer;
    try {
      answer = rx::speaker::answer_to(rx::speaker::fields_in(line));
    } catch (const rx::SyntaxError& error) {
      answer = "error " + rx::speaker::encoded(error.what());
    } catch (const std::invalid_argument& error) {
      answer = "error " + rx::speaker::encoded(error.what());
    }
    std::cout << "= " << answer << std::endl;
  }
}
