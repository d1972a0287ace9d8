// Puts a job to whichever stage's header is on the include path.
#pragma once

#include <rx/regex.hpp>

#include "contender.hpp"

namespace bench {

template <typename Captures>
std::size_t with_groups(std::size_t digest, const Captures& groups) {
  for (std::size_t index = 0; index < groups.size(); ++index) {
    if (const auto group = groups[index]) {
      digest = with_span(digest, index, group->begin, group->text.size());
    }
  }
  return digest;
}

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
      std::size_t digest = 0;
      for (const rx::Match& match : regex.find_all(text)) {
        digest = with_span(digest, 0, match.begin, match.text.size());
      }
      return digest;
    };
  }
  if constexpr (requires { regex.captures_all(""); }) {
    if (job.task == Task::CaptureFirst) {
      return [regex](std::string_view text) {
        const auto groups = regex.captures(text);
        return groups ? with_groups(0, *groups) : 0;
      };
    }
    return [regex](std::string_view text) {
      std::size_t digest = 0;
      for (const auto& groups : regex.captures_all(text)) {
        digest = with_groups(digest, groups);
      }
      return digest;
    };
  }
  return {};
} catch (const rx::SyntaxError&) {
  return {};  // The pattern belongs to a later stage.
}

}  // namespace bench
