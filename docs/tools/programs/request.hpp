// What `./run try` was asked, in the terms of whatever page the reader has reached.
//
// The programs in this folder are built against every page's engine. So they ask the C++
// compiler what that engine has, with `requires` and `__has_include`.
#pragma once

#include <unistd.h>

#include <cstdio>
#include <exception>
#include <iostream>
#include <map>
#include <new>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <rx/regex.hpp>

#include "display/caret.hpp"

namespace rx::trial {

/// What a command has to say. It is printed last, so that it stands apart from anything
/// that the reader's engine prints on the way.
inline std::ostringstream answer;

inline void print_answer() {
  const off_t size = lseek(STDOUT_FILENO, 0, SEEK_CUR);
  char last = '\n';
  if (size > 0 && pread(STDOUT_FILENO, &last, 1, size - 1) == 1 && last != '\n') {
    std::cout << '\n';
  }
  std::cout << answer.str();
  answer.str("");
}

struct Request {
  std::map<std::string, std::string> flags;
  std::vector<std::string> operands;

  bool has(const std::string& flag) const { return flags.count(flag) > 0; }
  const std::string& pattern() const { return operands.at(0); }
  const std::string& text() const { return operands.at(1); }
};

inline Request request_of(const std::vector<std::string>& words) {
  Request request;
  bool flags_have_ended = false;
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string& word = words[index];
    if (flags_have_ended || !word.starts_with('-')) {
      request.operands.push_back(word);
    } else if (word == "--") {
      flags_have_ended = true;
    } else if (word == "--format" || word == "--replace" || word == "--words") {
      request.flags[word] = words.at(++index);
    } else {
      request.flags[word == "-i" ? "--ignore-case" : word] = "";
    }
  }
  return request;
}

[[noreturn]] inline void refuse_for_now(const std::string& flag) {
  throw std::runtime_error(flag + " needs a later page");
}

template <typename Chosen = Options>
Chosen options_of(const Request& request) {
  Chosen options;
  std::map<std::string, bool*> switches;
  if constexpr (requires { options.dot_all; }) {
    switches = {{"--ignore-case", &options.ignore_case}, {"--dot-all", &options.dot_all}};
  }
  if constexpr (requires { options.textbook; })
    switches["--textbook"] = &options.textbook;
  if constexpr (requires { options.multiline; }) {
    switches["--multiline"] = &options.multiline;
  }
  if constexpr (requires { options.fast_paths; }) {
    // As in the rx command, a drawing shows the machine as compiled unless asked.
    if (request.has("--format")) options.reduce_epsilons = false;
    switches["--reduce-epsilons"] = &options.reduce_epsilons;
    switches["--no-reduce-epsilons"] = &options.reduce_epsilons;
    switches["--no-fast-paths"] = &options.fast_paths;
  }
  for (const std::string flag :
       {"--ignore-case", "--dot-all", "--textbook", "--multiline", "--reduce-epsilons",
        "--no-reduce-epsilons", "--no-fast-paths"}) {
    if (!request.has(flag)) continue;
    if (switches.count(flag) == 0) refuse_for_now(flag);
    *switches[flag] = !flag.starts_with("--no-");
  }
  return options;
}

/// Runs `command`, and reports an error as the rx command would. Returns the exit status.
inline int carry_out(int (*command)(const Request&), const Request& request) {
  // What waits in a buffer would be lost in a crash.
  std::setvbuf(stdout, nullptr, _IONBF, 0);
  int status = 2;
  try {
    status = command(request);
  } catch (const SyntaxError& error) {
    answer << "rx: " << error.what() << '\n'
           << tool::caret_display(request.pattern(), error.offset());
  } catch (const std::bad_alloc&) {
    answer << "rx: out of memory\n";
  } catch (const std::exception& error) {
    answer << "rx: " << error.what() << '\n';
  }
  print_answer();
  return status;
}

}  // namespace rx::trial
