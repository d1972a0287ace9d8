#include "grep/printer.hpp"

#include <array>
#include <charconv>

#include "reading/decoder.hpp"

namespace rx::tool {

void Printer::begin_file(const std::string& name, bool named) {
  name_ = name;
  named_ = named;
  line_number_ = last_printed_ = context_due_ = 0;
  recent_.clear();
}

void Printer::select(std::string_view line) {
  std::uint64_t number = ++line_number_ - recent_.size();
  const bool follows_on = last_printed_ != 0 && number == last_printed_ + 1;
  if (settings_.separates_groups && has_printed_ && !follows_on) {
    output_.write("--", colour::separator);
    output_.write("\n");
  }
  for (; !recent_.empty(); recent_.pop_front()) print_line(recent_[0], number++, false);
  print_line(line, number, true);
  context_due_ = settings_.lines_after;
}

void Printer::pass_over(std::string_view lines) {
  if (!settings_.numbered && !settings_.separates_groups) return;
  for (; context_due_ > 0 && !lines.empty(); --context_due_) {
    print_line(take_line(lines), ++line_number_, false);
  }
  line_number_ += count_lines(lines);

  // Only the last few are copied, so they are found from the end.
  std::size_t start = lines.size();
  for (std::uint64_t count = 0; count < settings_.lines_before && start > 0; ++count) {
    const std::size_t line_feed = lines.substr(0, start - 1).rfind('\n');
    start = line_feed == std::string_view::npos ? 0 : line_feed + 1;
  }
  for (lines.remove_prefix(start); !lines.empty();) {
    recent_.emplace_back(take_line(lines));
    if (recent_.size() > settings_.lines_before) recent_.pop_front();
  }
}

void Printer::end_file(std::uint64_t selected) {
  using Report = Settings::Report;
  if (settings_.report == Report::count) {
    print_prefix(std::nullopt, ":");
    output_.write(std::to_string(selected) + "\n");
  }
  if (settings_.report ==
      (selected > 0 ? Report::name_if_found : Report::name_if_not_found)) {
    output_.write(name_, colour::name);
    output_.write("\n");
  }
}

void Printer::print_line(std::string_view line, std::uint64_t number, bool selected) {
  has_printed_ = true;
  last_printed_ = number;
  const std::string_view separator = selected ? ":" : "-";
  // Under -v it is the context that matches, unless it only follows the last line of -m.
  const auto each_match = [&](const auto& report) {
    if (selected ? !settings_.inverted : settings_.inverted && matcher_.matches(line)) {
      matcher_.each_match(line, report);
    }
  };
  if (settings_.only_matching) {
    return each_match([&](const Match& match) {
      print_prefix(number, separator);
      output_.write(match.text, colour::highlight);
      output_.write("\n");
    });
  }
  print_prefix(number, separator);
  std::size_t printed = 0;
  if (output_.coloured()) {
    each_match([&](const Match& match) {
      output_.write(line.substr(printed, match.begin - printed));
      output_.write(match.text, colour::highlight);
      printed = match.end;
    });
  }
  output_.write(line.substr(printed));
  output_.write("\n");
}

void Printer::print_prefix(std::optional<std::uint64_t> number,
                           std::string_view separator) {
  if (named_) {
    output_.write(name_, colour::name);
    output_.write(separator, colour::separator);
  }
  if (number && settings_.numbered) {
    std::array<char, 20> digits{};
    char* first = digits.data();
    const char* end = std::to_chars(first, first + digits.size(), *number).ptr;
    output_.write({first, static_cast<std::size_t>(end - first)}, colour::number);
    output_.write(separator, colour::separator);
  }
}

}  // namespace rx::tool
