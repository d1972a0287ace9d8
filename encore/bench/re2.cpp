// Enters RE2, called in its fastest usual way.
#include <re2/re2.h>

#include <memory>
#include <vector>

#include "contender.hpp"

namespace bench {
namespace {

std::size_t after_character(std::string_view text, std::size_t at) {
  ++at;
  while (at < text.size() && (text[at] & 0xC0) == 0x80) ++at;
  return at;
}

std::size_t re2_search(const RE2& regex, Task task, std::string_view text,
                       std::vector<re2::StringPiece>& groups) {
  std::size_t digest = 0;
  std::size_t from = 0;
  std::size_t last_end = std::string_view::npos;
  while (from <= text.size() &&
         regex.Match({text.data(), text.size()}, from, text.size(), RE2::UNANCHORED,
                     groups.data(), static_cast<int>(groups.size()))) {
    if (task == Task::Decide) return 1;
    const std::size_t end = groups[0].data() - text.data() + groups[0].size();
    // An empty match where the last one ended does not count, as in RE2's GlobalReplace.
    if (end == last_end) {
      from = after_character(text, from);
      continue;
    }
    for (std::size_t index = 0; index < groups.size(); ++index) {
      const re2::StringPiece group = groups[index];
      if (group.data() == nullptr) continue;
      digest = with_span(digest, index, group.data() - text.data(), group.size());
    }
    if (task == Task::CaptureFirst) break;
    from = last_end = end;
  }
  return digest;
}

Worker re2_worker(const Job& job) {
  RE2::Options options;
  options.set_log_errors(false);
  options.set_case_sensitive(!job.ignore_case);
  options.set_max_mem(64 << 20);  // With its usual 8 MB, it gives up on a list of words.
  const auto regex = std::make_shared<const RE2>(job.pattern, options);
  if (!regex->ok()) return {};
  const int count = job.task == Task::Decide ? 0
                    : job.task == Task::Find ? 1
                                             : regex->NumberOfCapturingGroups() + 1;
  return [regex, task = job.task,
          groups = std::vector<re2::StringPiece>(count)](std::string_view text) mutable {
    return re2_search(*regex, task, text, groups);
  };
}

[[maybe_unused]] const bool re2_entered = enter("RE2", re2_worker);

}  // namespace
}  // namespace bench
