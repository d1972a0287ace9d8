// Enters PCRE2 with its JIT, and std::regex, each called in its fastest usual way.
// No pattern of the benchmark matches the empty string, so the loops need no care there.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <memory>
#include <regex>

#include "contender.hpp"

namespace bench {
namespace {

PCRE2_SPTR units_of(std::string_view text) {
  return reinterpret_cast<PCRE2_SPTR>(text.data());
}

Worker pcre2_worker(const Job& job) {
  std::uint32_t flags = job.ignore_case ? PCRE2_CASELESS : 0;
  if (job.unicode)
    flags |= job.valid_text ? PCRE2_UTF : PCRE2_UTF | PCRE2_MATCH_INVALID_UTF;
  int error = 0;
  std::size_t offset = 0;
  const std::shared_ptr<pcre2_code> code(
      pcre2_compile(units_of(job.pattern), job.pattern.size(), flags, &error, &offset,
                    nullptr),
      pcre2_code_free);
  if (!code || pcre2_jit_compile(code.get(), PCRE2_JIT_COMPLETE) < 0) return {};
  const std::shared_ptr<pcre2_match_data> result(
      pcre2_match_data_create_from_pattern(code.get(), nullptr), pcre2_match_data_free);
  return [code, result, task = job.task](std::string_view text) {
    const std::size_t* ends = pcre2_get_ovector_pointer(result.get());
    const auto match_from = [&](std::size_t from) {
      return pcre2_jit_match(code.get(), units_of(text), text.size(), from, 0,
                             result.get(), nullptr);
    };
    std::size_t digest = 0;
    for (int count = match_from(0); count > 0; count = match_from(ends[1])) {
      if (task == Task::Decide) return std::size_t{1};
      for (int slot = 0; slot < (task == Task::Find ? 2 : 2 * count); slot += 2) {
        if (ends[slot] == PCRE2_UNSET) continue;
        digest = with_span(digest, slot / 2, ends[slot], ends[slot + 1] - ends[slot]);
      }
      if (task == Task::CaptureFirst) break;
    }
    return digest;
  };
}

Worker std_worker(const Job& job) {
  if (job.unicode) return {};
  auto flags = std::regex::ECMAScript | std::regex::optimize;
  if (job.ignore_case) flags |= std::regex::icase;
  return
      [regex = std::regex(job.pattern, flags), task = job.task](std::string_view text) {
        const char* end = text.data() + text.size();
        if (task == Task::Decide)
          return std::size_t{std::regex_search(text.data(), end, regex)};
        std::size_t digest = 0;
        for (auto match = std::cregex_iterator(text.data(), end, regex);
             match != std::cregex_iterator(); ++match) {
          for (std::size_t index = 0; index < match->size(); ++index) {
            const std::csub_match& group = (*match)[index];
            if (!group.matched) continue;
            digest = with_span(digest, index, group.first - text.data(), group.length());
            if (task == Task::Find) break;
          }
          if (task == Task::CaptureFirst) break;
        }
        return digest;
      };
}

[[maybe_unused]] const bool rivals_entered =
    enter("PCRE2-JIT", pcre2_worker) && enter("std::regex", std_worker);

}  // namespace
}  // namespace bench
