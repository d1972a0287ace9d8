// Tables of bad pattern, the byte at fault, and words from the cause.
#pragma once

#include <string>
#include <string_view>

#include <gtest/gtest.h>
#include <rx/regex.hpp>

// For a row that does not mind which byte is blamed.
constexpr std::size_t anywhere = std::string_view::npos;

struct Refusal {
  std::string pattern;
  std::size_t offset;
  std::string cause;
};

inline void expect_refusals(std::initializer_list<Refusal> rows,
                            rx::Options options = {}) {
  for (const Refusal& row : rows) {
    const char* const more = row.pattern.size() > 80 ? "..." : "";
    SCOPED_TRACE("pattern: " + row.pattern.substr(0, 80) + more);
    try {
      const rx::Regex regex(row.pattern, options);
      ADD_FAILURE() << "expected an error that says \"" << row.cause
                    << "\", but got no error";
    } catch (const rx::SyntaxError& error) {
      const std::string message = error.what();
      EXPECT_NE(message.find(row.cause), std::string::npos)
          << "expected an error that says \"" << row.cause << "\", but got: " << message;
      EXPECT_LE(error.offset(), row.pattern.size());
      if (row.offset != anywhere) {
        EXPECT_EQ(error.offset(), row.offset);
      }
    }
  }
}
