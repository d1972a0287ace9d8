// rx grep: GNU grep's flags, layout and exit status, over our own engine. This file goes
// through the folders, files and lines; grep/ has the parts that it calls.
#include <cstdint>
#include <optional>
#include <system_error>
#include <utility>

#include "commands.hpp"
#include "display/visible.hpp"
#include "grep/line_finder.hpp"
#include "grep/patterns.hpp"
#include "grep/printer.hpp"
#include "grep/settings.hpp"
#include "reading/line_reader.hpp"
#include "system/files.hpp"

namespace rx::tool {
namespace {

using Report = Settings::Report;

class Grep {
 public:
  Grep(const Settings& settings, Matcher& matcher, Concerns concerns, Console& console)
      : settings_(settings),
        concerns_(concerns),
        console_(console),
        finder_(matcher),
        printer_(settings, matcher, console.output) {}

  void search_operand(const std::string& path);
  void search_folder(const std::string& prefix);

  Status status() const {
    if (failed_ && !is_answered()) return Status::error;
    return found_ ? Status::success : Status::no_match;
  }

 private:
  bool is_answered() const { return found_ && settings_.report == Report::nothing; }
  bool is_printing() const { return settings_.report == Report::lines && !is_binary_; }
  bool has_enough() const;
  void tell(const std::string& name, const std::string& message);
  void fail(const std::string& name, const std::string& cause);
  void search_file(const std::string& path, bool is_operand);
  void search_source(const ByteSource& source, const std::string& name, bool is_operand);
  void search_lines(std::string_view lines);
  void pass_over(std::string_view lines);
  void select(std::string_view lines);

  const Settings& settings_;
  Concerns concerns_;
  Console& console_;
  LineFinder finder_;
  Printer printer_;
  bool found_ = false;
  bool failed_ = false;

  // Of the file being searched:
  std::uint64_t selected_ = 0;
  bool is_binary_ = false;
};

void Grep::tell(const std::string& name, const std::string& message) {
  if (!settings_.no_messages) report(console_, visible(name) + ": " + message);
}

void Grep::fail(const std::string& name, const std::string& cause) {
  tell(name, cause);
  failed_ = true;
}

void Grep::search_operand(const std::string& path) {
  std::error_code ignored;
  if (is_answered()) return;
  if (settings_.recursive && path != "-" && is_directory(to_path(path), ignored)) {
    return search_folder(path.substr(0, path.find_last_not_of('/') + 1) + "/");
  }
  search_file(path, true);
}

// Goes depth first, in the order that the system lists each folder. Links are not
// followed, so there are no cycles; nor are pipes and devices read, which may never end.
void Grep::search_folder(const std::string& prefix) {
  std::vector<std::string> waiting = {prefix};  // A folder is empty, or ends in a slash.
  while (!waiting.empty() && !is_answered()) {
    const std::string path = std::move(waiting.back());
    waiting.pop_back();
    if (!path.empty() && !path.ends_with('/')) {
      search_file(path, false);
      continue;
    }
    std::vector<std::string> entries;
    std::error_code error;
    std::filesystem::directory_iterator entry(to_path(path + "."), error);
    for (; !error && entry != end(entry); entry.increment(error)) {
      const std::string name = path + to_utf8(entry->path().filename());
      std::error_code unknown;  // Opening such an entry will give the cause.
      const std::filesystem::file_status status = entry->symlink_status(unknown);
      if (is_directory(status)) entries.push_back(name + "/");
      if (is_regular_file(status) || unknown) entries.push_back(name);
    }
    if (error) fail(path.empty() ? "." : path, error.message());
    waiting.insert(waiting.end(), entries.rbegin(), entries.rend());
  }
}

void Grep::search_file(const std::string& path, bool is_operand) {
  const bool is_input = is_operand && path == "-";
  const std::string name = is_input ? "(standard input)" : path;
  selected_ = 0;
  is_binary_ = false;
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
  const auto read = [&](char* into, std::size_t size) { return file->read(into, size); };
  search_source(is_input ? console_.input : ByteSource(read), name, is_operand);
  found_ |= selected_ > 0;
  printer_.end_file(selected_);
}

// Whether no further line of this file is to be selected.
bool Grep::has_enough() const {
  const bool wants_all =
      settings_.report == Report::lines || settings_.report == Report::count;
  return selected_ >= settings_.most || (!wants_all && selected_ > 0);
}

void Grep::search_source(const ByteSource& source, const std::string& name,
                         bool is_operand) {
  LineReader reader(source, concerns_);
  while (!reader.at_end() && (!has_enough() || printer_.wants_context())) {
    console_.output.flush();  // The read may have to wait, and answers so far should not.
    std::string_view lines;
    try {
      lines = reader.read();
    } catch (const std::system_error& error) {
      return fail(name, error.code().message());
    }
    // Folders hold programs and pictures, whose "lines" nobody has asked to see.
    is_binary_ |= !is_operand && lines.find('\0') != std::string_view::npos;
    if (!is_binary_ && (!lines.empty() || reader.at_end())) {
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
    const std::string_view others = lines.substr(0, finder_.first_match(lines));
    settings_.inverted ? select(others) : pass_over(others);
    lines.remove_prefix(others.size());
    if (lines.empty()) break;
    const std::string_view matching = lines.substr(0, lines.find('\n') + 1);
    settings_.inverted ? pass_over(matching) : select(matching);
    lines.remove_prefix(matching.size());
  }
  pass_over(lines);
}

void Grep::pass_over(std::string_view lines) {
  if (is_printing() && !lines.empty()) printer_.pass_over(lines);
}

void Grep::select(std::string_view lines) {
  while (!lines.empty() && !has_enough()) {
    const std::string_view line = take_line(lines);
    ++selected_;
    if (is_printing()) printer_.select(line);
  }
  pass_over(lines);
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
  for (const std::string& path : settings.files) grep.search_operand(path);
  if (settings.files.empty()) {
    settings.recursive ? grep.search_folder("") : grep.search_operand("-");
  }
  if (grep.status() == Status::no_match) print(patterns.notes_if_not_found);
  return grep.status();
}

}  // namespace rx::tool
