#include "syntax/classes.hpp"

#include <utility>

#include "syntax/advice.hpp"
#include "syntax/escapes.hpp"

namespace rx {
namespace {

// A class as it was written: some characters, and whether it wants the opposite.
struct Class {
  CharSet set;
  bool negated;
};

// Case comes first, as it does for brackets.
CharSet resolve(Class written, Cursor& cursor, bool ignore_case) {
  if (ignore_case) written.set = with_other_cases(written.set, cursor);
  return written.negated ? written.set.negated() : std::move(written.set);
}

// The set whose ranges have these first and last characters: "azAZ" is the letters.
CharSet ascii_set(std::string_view ends) {
  std::vector<Range> ranges;
  for (std::size_t index = 0; index < ends.size(); index += 2) {
    ranges.push_back({char32_t(ends[index]), char32_t(ends[index + 1])});
  }
  return CharSet(std::move(ranges));
}

// perl = "\d" | "\D" | "\s" | "\S" | "\w" | "\W"
std::optional<Class> read_perl_class(Cursor& cursor) {
  if (cursor.skip("\\d")) return Class{ascii_set("09"), false};
  if (cursor.skip("\\D")) return Class{ascii_set("09"), true};
  if (cursor.skip("\\s")) return Class{ascii_set("\t\n\f\r  "), false};
  if (cursor.skip("\\S")) return Class{ascii_set("\t\n\f\r  "), true};
  if (cursor.skip("\\w")) return Class{ascii_set("09AZ__az"), false};
  if (cursor.skip("\\W")) return Class{ascii_set("09AZ__az"), true};
  return std::nullopt;
}

// unicode = ("\p" | "\P") (letter | "{" "^"? name "}")
std::optional<Class> read_unicode_class(Cursor& cursor) {
  const std::size_t begin = cursor.position();
  bool negated = cursor.skip("\\P");
  if (!negated && !cursor.skip("\\p")) return std::nullopt;
  const bool braces = cursor.skip("{");
  if (braces && cursor.skip("^")) negated = !negated;

  const std::size_t name_begin = cursor.position();
  if (!braces) cursor.take();
  while (braces && !cursor.at_end() && cursor.peek() != '}') cursor.take();
  std::optional<CharSet> set = unicode_class(cursor.since(name_begin));
  if (braces && !cursor.skip("}")) {
    throw SyntaxError("this class name is never closed; add a }", begin);
  }
  if (set) return Class{std::move(*set), negated};
  throw SyntaxError("unknown Unicode class " + cursor.since(begin) +
                        R"(; name a category or a script, as in \p{Lu} or \p{Greek})",
                    begin);
}

constexpr std::pair<std::string_view, std::string_view> posix_classes[] = {
    {"alnum:]", "09AZaz"},
    {"alpha:]", "AZaz"},
    {"ascii:]", {"\0\x7F", 2}},
    {"blank:]", "\t\t  "},
    {"cntrl:]", {"\0\x1F\x7F\x7F", 4}},
    {"digit:]", "09"},
    {"graph:]", "!~"},
    {"lower:]", "az"},
    {"print:]", " ~"},
    {"punct:]", "!/:@[`{~"},
    {"space:]", "\t\r  "},
    {"upper:]", "AZ"},
    {"word:]", "09AZ__az"},
    {"xdigit:]", "09AFaf"},
};

// posix = "[:" "^"? name ":]"
std::optional<Class> read_posix_class(Cursor& cursor) {
  const std::size_t begin = cursor.position();
  // With no ":]" close behind it, "[:" is just two characters.
  const bool closed = cursor.rest().substr(0, 32).find(":]", 2) != std::string_view::npos;
  if (!closed || !cursor.skip("[:")) return std::nullopt;
  const bool negated = cursor.skip("^");
  for (const auto& [name, ends] : posix_classes) {
    if (cursor.skip(name)) return Class{ascii_set(ends), negated};
  }
  throw SyntaxError("unknown POSIX class; try a name such as [:alpha:]", begin);
}

std::optional<Class> read_escaped_class(Cursor& cursor) {
  if (std::optional<Class> perl = read_perl_class(cursor)) return perl;
  return read_unicode_class(cursor);
}

char32_t read_listed(Cursor& cursor) {
  if (const std::optional<std::string> error = unknown_in_brackets(cursor.rest())) {
    throw SyntaxError(*error, cursor.position());
  }
  return read_character(cursor);
}

// range = character ("-" character)?
Range read_range(Cursor& cursor) {
  const std::size_t begin = cursor.position();
  const char32_t first = read_listed(cursor);
  if (cursor.rest().starts_with("-]") || !cursor.skip("-")) return {first, first};
  if (read_escaped_class(cursor)) {
    throw SyntaxError(R"(a range cannot end in a class; write \- to match a dash)",
                      begin);
  }
  const char32_t last = read_listed(cursor);
  if (first <= last) return {first, last};
  throw SyntaxError("the range " + cursor.since(begin) + " runs backwards; swap its ends",
                    begin);
}

}  // namespace

std::optional<CharSet> read_named_class(Cursor& cursor, const Flags& flags) {
  std::optional<Class> written = read_escaped_class(cursor);
  if (!written) return std::nullopt;
  return resolve(std::move(*written), cursor, flags.ignore_case);
}

// item = posix | perl | unicode | range
void read_item(Cursor& cursor, const Flags& flags, std::size_t open,
               std::vector<Range>& ranges) {
  if (cursor.at_end()) {
    throw SyntaxError(R"(this [ is never closed; add a ], or write \[ to match it)",
                      open);
  }
  std::optional<Class> named = read_escaped_class(cursor);
  if (!named) named = read_posix_class(cursor);
  const CharSet item = named ? resolve(std::move(*named), cursor, flags.ignore_case)
                             : CharSet({read_range(cursor)});
  cursor.charge(item.ranges().size(), open);
  ranges.insert(ranges.end(), item.ranges().begin(), item.ranges().end());
}

// The work is charged as the number of ranges that we could sort in the time.
CharSet with_other_cases(const CharSet& set, Cursor& cursor) {
  std::size_t pairs = 0;
  for (const Range range : set.ranges()) pairs += case_pairs_in(range).size();
  cursor.charge(set.ranges().size() * 2 + pairs / 16, cursor.position() - 1);
  return with_other_cases(set);
}

}  // namespace rx
