// rx grep: GNU grep's flags, layout and exit status, over our own engine. This file goes
// through the files and their lines; grep/ has the parts that it calls.
#include <cstdint>
#include <new>
#include <optional>
#include <system_error>
#include <utility>

#include "commands.hpp"
#include "display/visible.hpp"
#include "grep/line_finder.hpp"
#include "grep/patterns.hpp"
#include "grep/printer.hpp"
#include "grep/settings.hpp"
#include "grep/walk.hpp"
#include "reading/line_reader.hpp"
#include "system/files.hpp"

namespace rx::tool {
namespace {

using Report = Settings::Report;

// A write for each block of a file would cost as much as searching it for a word.
constexpr std::size_t blocks_per_flush = 16;

class Grep {
 public:
  Grep(const Settings& settings, Matcher& matcher, Concerns concerns, Console& console)
      : settings_(settings),
        concerns_(concerns),
        console_(console),
        finder_(matcher),
        printer_(settings, matcher, console.output) {}

  void search(Walk walk);

  Status status() const {
    if (failed_ && !is_answered()) return Status::error;
    return found_ ? Status::success : Status::no_match;
  }

 private:
  bool is_answered() const { return found_ && settings_.report == Report::nothing; }
  bool is_printing() const { return settings_.report == Report::lines && !is_binary_; }
  bool has_enough() const;
  bool is_blank_in_vain(std::string_view lines);
  void tell(const std::string& name, const std::string& message);
  void fail(const std::string& name, const std::string& cause);
  void search_file(const std::string& path, bool is_operand);
  void search_source(const ByteSource& source, const std::string& name, bool is_operand);
  void search_lines(std::string_view lines);
  void pass_over(std::string_view lines);
  void select(std::string_view lines);
  void select_line(std::string_view line);

  const Settings& settings_;
  Concerns concerns_;
  Console& console_;
  LineFinder finder_;
  Printer printer_;
  bool found_ = false;
  bool failed_ = false;

  // Of the file being searched:
  std::uint64_t selected_ = 0;
  bool may_wait_ = false;
  bool is_binary_ = false;
  bool is_in_blanks_ = false;  // The last block was only NULs, which cannot be selected.
};

void Grep::tell(const std::string& name, const std::string& message) {
  if (!settings_.no_messages) report(console_, visible(name) + ": " + message);
}

void Grep::fail(const std::string& name, const std::string& cause) {
  tell(name, cause);
  failed_ = true;
}

void Grep::search(Walk walk) {
  while (!is_answered()) {
    const std::optional<Stop> stop = walk.next();
    if (!stop) return;
    if (stop->kind == Stop::Kind::loop) {
      tell(stop->path, "warning: recursive directory loop");
    } else if (stop->kind == Stop::Kind::failure) {
      fail(stop->path, stop->cause);
    } else {
      search_file(stop->path, stop->kind == Stop::Kind::operand);
    }
  }
}

void Grep::search_file(const std::string& path, bool is_operand) {
  const bool is_input = is_operand && path == "-";
  const std::string name = is_input ? "(standard input)" : path;
  selected_ = 0;
  is_binary_ = is_in_blanks_ = false;
  printer_.begin_file(
      name, is_operand ? settings_.names_operands : settings_.names_found_files);
  std::optional<InputFile> file;
  try {
    is_input ? file.emplace() : file.emplace(path);
  } catch (const std::system_error& error) {
    fail(name, error.code().message());
    // To GNU grep, a folder is a file that opens and then gives no lines.
    if (error.code() == std::errc::is_a_directory) printer_.end_file(0);
    return;
  }
  if (is_printing() && file->is_standard_output()) {
    return fail(name, "the output goes to this same file; send it to another");
  }
  may_wait_ = file->may_wait();
  const auto read = [&](char* into, std::size_t size) {
    if (is_in_blanks_) file->skip_hole();
    return file->read(into, size);
  };
  try {
    search_source(is_input ? console_.input : ByteSource(read), name, is_operand);
  } catch (const std::bad_alloc&) {
    fail(name, "out of memory");
  }
  found_ |= selected_ > 0;
  printer_.end_file(selected_);
}

// Whether no further line of this file is to be selected.
bool Grep::has_enough() const {
  const bool wants_all =
      settings_.report == Report::lines || settings_.report == Report::count;
  return selected_ >= settings_.most || (!wants_all && selected_ > 0);
}

// Whether `lines` are all empty, as the NULs of a disk image are, and none is selected.
bool Grep::is_blank_in_vain(std::string_view lines) {
  return !lines.empty() && count_lines(lines) == lines.size() &&
         finder_.first_match("\n").empty() != settings_.inverted;
}

void Grep::search_source(const ByteSource& source, const std::string& name,
                         bool is_operand) {
  // Folders hold programs and pictures, whose "lines" nobody has asked to see. Nor has
  // anyone who only lists the files of a tree, as in `-rl PATTERN *`.
  const bool lists = settings_.report == Report::name_if_found ||
                     settings_.report == Report::name_if_not_found;
  const bool may_be_binary =
      !is_operand || settings_.skips_binary || (settings_.recursive && lists);
  LineReader reader(source, concerns_, may_be_binary);
  std::size_t blocks = 0;
  while (!reader.at_end() && (!has_enough() || printer_.wants_context())) {
    // Where the read may have to wait, the answers so far should not.
    if (may_wait_ || blocks++ % blocks_per_flush == 0) console_.output.flush();
    std::string_view lines;
    try {
      lines = reader.read();
    } catch (const std::system_error& error) {
      return fail(name, error.code().message());
    }
    is_binary_ = reader.is_binary();
    if (is_binary_ && settings_.skips_binary) {
      selected_ = 0;
      return;
    }
    is_in_blanks_ = is_binary_ && !concerns_.nuls && is_blank_in_vain(lines);
    if (is_in_blanks_) continue;
    if ((!is_binary_ || is_operand) && (!lines.empty() || reader.at_end())) {
      for (const std::string& note : reader.take_notes()) tell(name, "note: " + note);
    }
    const std::uint64_t selected_before = selected_;
    search_lines(lines);
    if (is_binary_ && settings_.report == Report::lines && selected_ > selected_before) {
      return report(console_, visible(name) + ": binary file matches");
    }
  }
}

void Grep::search_lines(std::string_view lines) {
  while (!lines.empty() && !has_enough()) {
    const std::string_view matching = finder_.first_match(lines);
    const std::string_view others =
        lines.substr(0, static_cast<std::size_t>(matching.data() - lines.data()));
    settings_.inverted ? select(others) : pass_over(others);
    lines.remove_prefix(others.size());
    if (matching.empty()) return;
    if (settings_.inverted) {
      pass_over(matching);
    } else {
      select_line(without_returns(matching.substr(0, matching.size() - 1)));
    }
    lines.remove_prefix(matching.size());
  }
  pass_over(lines);
}

void Grep::pass_over(std::string_view lines) {
  if (is_printing() && !lines.empty()) printer_.pass_over(lines);
}

void Grep::select(std::string_view lines) {
  while (!lines.empty() && !has_enough()) select_line(take_line(lines));
  pass_over(lines);
}

void Grep::select_line(std::string_view line) {
  ++selected_;
  if (is_printing()) printer_.select(line);
}

Extent extent_of(const Arguments& arguments) {
  if (arguments.has("--line-regexp")) return Extent::line;
  if (arguments.has("--word-regexp")) return Extent::word;
  return Extent::any_part;
}

}  // namespace

Status grep_command(const Arguments& arguments, Console& console) {
  const Settings settings(arguments);
  Patterns patterns = gather_patterns(arguments, console);
  const bool selects_nothing =
      settings.most == 0 || (patterns.alternatives.empty() && !settings.inverted);
  Options options = engine_options(arguments);
  options.multiline = true;  // So a line has the same matches alone and among others.
  Matcher matcher(std::move(patterns.alternatives), options, extent_of(arguments));
  if (selects_nothing && settings.report != Report::name_if_not_found) {
    return Status::no_match;
  }
  const auto print = [&](const std::vector<std::string>& notes) {
    if (settings.no_messages) return;
    for (const std::string& note : notes) report(console, "note: " + note);
  };
  print(patterns.notes);

  Grep grep(settings, matcher, patterns.concerns, console);
  for (const std::string& path : settings.files) grep.search(Walk(settings, path));
  if (settings.files.empty()) {
    grep.search(settings.recursive ? Walk(settings, std::nullopt) : Walk(settings, "-"));
  }
  if (grep.status() == Status::no_match) print(patterns.notes_if_not_found);
  return grep.status();
}

}  // namespace rx::tool
