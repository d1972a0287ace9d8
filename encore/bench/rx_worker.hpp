// Puts a job to whichever stage's header is on the include path.
#pragma once

#include <rx/regex.hpp>

#include "contender.hpp"

namespace bench {

// A template, so that it can ask what the stage offers.
template <typename Regex, typename Options>
Worker rx_worker(const Job& job, Options options) try {
  if constexpr (requires { options.ignore_case; }) {
    options.ignore_case = job.ignore_case;
  } else if (job.ignore_case) {
    return {};
  }
  const Regex regex(job.pattern, options);
  if (job.task == Task::Decide) {
    return [regex](std::string_view text) { return std::size_t{regex.is_match(text)}; };
  }
  if (job.task == Task::Find) {
    return [regex](std::string_view text) {
      std::size_t total = 0;
      for (const rx::Match& match : regex.find_all(text)) total += match.text.size() + 1;
      return total;
    };
  }
  if constexpr (requires { regex.captures_all(""); }) {
    return [regex](std::string_view text) {
      std::size_t total = 0;
      for (const auto& groups : regex.captures_all(text)) {
        for (std::size_t index = 0; index < groups.size(); ++index) {
          total += groups[index] ? groups[index]->text.size() + 1 : 0;
        }
      }
      return total;
    };
  }
  return {};
} catch (const rx::SyntaxError&) {
  return {};  // The pattern belongs to a later stage.
}

}  // namespace bench
