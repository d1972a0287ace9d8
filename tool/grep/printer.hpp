// Prints one file's lines after another's, in GNU grep's layout.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

#include "console.hpp"
#include "grep/matcher.hpp"
#include "grep/settings.hpp"

namespace rx::tool {

/// Is shown every line of a file in order, as selected or passed over.
class Printer {
 public:
  Printer(const Settings& settings, Matcher& matcher, Output& output)
      : settings_(settings), matcher_(matcher), output_(output) {}

  /// Begins a file. Its lines are printed with its name if `named`.
  void begin_file(const std::string& name, bool named);

  /// Prints a line, which has no line feed, after the context before it.
  void select(std::string_view line);

  /// Takes whole lines, and prints or keeps those that may be context.
  void pass_over(std::string_view lines);

  /// Whether context after the last selected line is still to come.
  bool wants_context() const { return context_due_ > 0; }

  /// Prints the file's count or name, if that is what the flags ask for.
  void end_file(std::uint64_t selected);

 private:
  void print_line(std::string_view line, std::uint64_t number, bool selected);
  void print_prefix(std::optional<std::uint64_t> number, std::string_view separator);

  const Settings& settings_;
  Matcher& matcher_;
  Output& output_;
  bool has_printed_ = false;

  // Of the current file:
  std::string name_;
  bool named_ = false;
  std::uint64_t line_number_ = 0;  // Of the last line seen.
  std::uint64_t last_printed_ = 0;  // 0 for none.
  std::uint64_t context_due_ = 0;
  std::deque<std::string> recent_;  // The last lines passed over, and not printed.
};

}  // namespace rx::tool
