#include "grep/settings.hpp"

#include <charconv>
#include <stdexcept>

#include "display/visible.hpp"

namespace rx::tool {
namespace {

// A number too large to hold means no limit. So does a negative one, for --max-count.
std::uint64_t lines_in(const GivenFlag& flag) {
  std::uint64_t number = std::numeric_limits<std::uint64_t>::max();
  const bool is_negative = flag.name == "--max-count" && flag.value.starts_with('-');
  const char* begin = flag.value.data() + (is_negative ? 1 : 0);
  const char* end = flag.value.data() + flag.value.size();
  if (begin == end || std::from_chars(begin, end, number).ptr != end) {
    throw std::invalid_argument(std::string("'").append(flag.name) +
                                "' needs a number of lines, not " +
                                in_quotes(flag.value));
  }
  return is_negative && number != 0 ? std::numeric_limits<std::uint64_t>::max() : number;
}

std::string without_last_slashes(std::string glob) {
  while (glob.size() > 1 && glob.back() == '/') glob.pop_back();
  return glob;
}

}  // namespace

Settings::Settings(const Arguments& arguments)
    : files(arguments.operands.begin() + (arguments.has_pattern_flag() ? 0 : 1),
            arguments.operands.end()),
      inverted(arguments.has("--invert-match")),
      numbered(arguments.has("--line-number")),
      only_matching(arguments.has("--only-matching")),
      follows_links(arguments.has("--dereference-recursive")),
      recursive(arguments.has("--recursive") || arguments.has("--dereference-recursive")),
      skips_binary(arguments.has("-I")),
      no_messages(arguments.has("--no-messages")),
      names_operands(files.size() > 1),
      names_found_files(true) {
  if (arguments.has("--fixed-strings") && arguments.has("--extended-regexp")) {
    throw std::invalid_argument("-E and -F read a pattern in two ways; give only one");
  }
  if (arguments.has("--count")) report = Report::count;
  for (const GivenFlag& flag : arguments.in_order) {
    if (flag.name == "--files-with-matches") report = Report::name_if_found;
    if (flag.name == "--files-without-match") report = Report::name_if_not_found;
    if (flag.name == "--with-filename") names_operands = names_found_files = true;
    if (flag.name == "--no-filename") names_operands = names_found_files = false;
    if (flag.name == "--max-count") most = lines_in(flag);
    if (flag.name == "--context") lines_before = lines_after = lines_in(flag);
    if (flag.name.ends_with("context")) separates_groups = true;
    if (flag.name == "--include") file_globs.push_back({flag.value, true});
    if (flag.name == "--exclude") file_globs.push_back({flag.value, false});
    if (flag.name == "--exclude-dir") {
      folder_globs.push_back({without_last_slashes(flag.value), false});
    }
  }
  // These win wherever they stand.
  for (const GivenFlag& flag : arguments.in_order) {
    if (flag.name == "--before-context") lines_before = lines_in(flag);
    if (flag.name == "--after-context") lines_after = lines_in(flag);
    if (flag.name == "--quiet") report = Report::nothing;
  }
}

}  // namespace rx::tool
