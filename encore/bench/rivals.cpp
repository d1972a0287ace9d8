// Enters RE2, PCRE2 with its JIT, and std::regex, each called in its fastest usual way.
// No pattern of the benchmark matches the empty string, so the loops need no care there.
#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>
#include <re2/re2.h>

#include <memory>
#include <regex>
#include <vector>

#include "contender.hpp"

namespace bench {
namespace {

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
  return [regex, count,
          groups = std::vector<re2::StringPiece>(count)](std::string_view text) mutable {
    const re2::StringPiece piece(text.data(), text.size());
    std::size_t total = 0;
    std::size_t from = 0;
    while (
        regex->Match(piece, from, text.size(), RE2::UNANCHORED, groups.data(), count)) {
      if (count == 0) return std::size_t{1};
      for (const re2::StringPiece& group : groups)
        total += group.data() ? group.size() + 1 : 0;
      from = groups[0].data() - text.data() + groups[0].size();
    }
    return total;
  };
}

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
    std::size_t total = 0;
    for (int count = match_from(0); count > 0; count = match_from(ends[1])) {
      if (task == Task::Decide) return std::size_t{1};
      for (int slot = 0; slot < (task == Task::Find ? 2 : 2 * count); slot += 2) {
        total += ends[slot] == PCRE2_UNSET ? 0 : ends[slot + 1] - ends[slot] + 1;
      }
    }
    return total;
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
        std::size_t total = 0;
        for (auto match = std::cregex_iterator(text.data(), end, regex);
             match != std::cregex_iterator(); ++match) {
          for (const std::csub_match& group : *match) {
            total += group.matched ? group.length() + 1 : 0;
            if (task == Task::Find) break;
          }
        }
        return total;
      };
}

[[maybe_unused]] const bool rivals_entered = enter("RE2", re2_worker) &&
                                             enter("PCRE2-JIT", pcre2_worker) &&
                                             enter("std::regex", std_worker);

}  // namespace
}  // namespace bench
