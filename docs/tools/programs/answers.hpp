// Prints matches as `rx match` does.
#pragma once

#include <string>
#include <vector>

#include "display/visible.hpp"
#include "request.hpp"

#if __has_include("syntax/names.hpp") && __has_include("syntax/parser.hpp")
#include "syntax/names.hpp"
#include "syntax/parser.hpp"
#define RX_HAS_NAMES
#endif

namespace rx::trial {

// The public header can look a name up, but does not list them.
inline std::vector<std::string> names_in([[maybe_unused]] const Request& request) {
#ifdef RX_HAS_NAMES
  return [](const auto& tree) -> std::vector<std::string> {
    if constexpr (requires { tree.group_names; }) return tree.group_names;
    return {};
  }(parse(request.pattern(), options_of(request)));
#else
  return {};
#endif
}

inline void print_match(const Match& match) {
  answer << match.begin << ".." << match.end << ' ' << tool::in_quotes(match.text)
         << '\n';
}

template <typename Groups>
void print_groups(const Groups& captures, const std::vector<std::string>& names) {
  for (std::size_t group = 1; group < captures.size(); ++group) {
    const bool has_name = group < names.size() && !names[group].empty();
    answer << "  " << group << (has_name ? " " + names[group] : "") << ": ";
    if (captures[group]) {
      print_match(*captures[group]);
    } else {
      answer << "took no part\n";
    }
  }
}

template <typename Compiled>
void print_all(const Compiled& regex, const Request& request) {
  const std::string& text = request.text();
  if constexpr (requires { regex.captures_all(text); }) {
    const std::vector<std::string> names = names_in(request);
    for (const auto& captures : regex.captures_all(text)) {
      print_match(*captures[0]);
      print_groups(captures, names);
    }
  } else {
    for (const Match& match : regex.find_all(text)) print_match(match);
  }
}

template <typename Compiled>
void print_replaced(const Compiled& regex, const Request& request) {
  const std::string& text = request.text();
  if constexpr (requires { regex.replace_all(text, text); }) {
    answer << regex.replace_all(text, request.flags.at("--replace")) << '\n';
  } else {
    refuse_for_now("--replace");
  }
}

inline int print_answers(const Request& request) {
  const Regex regex(request.pattern(), options_of(request));
  const std::string& text = request.text();
  const bool full = request.has("--full");
  if (request.has("--replace")) {
    print_replaced(regex, request);
  } else if (full ? !regex.full_match(text) : !regex.is_match(text)) {
    answer << "rx: no match\n";
    return 1;
  } else if (full) {
    print_match({0, text.size(), text});
  } else {
    print_all(regex, request);
  }
  return 0;
}

}  // namespace rx::trial
