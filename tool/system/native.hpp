// The small calls that differ between systems. posix.cpp and windows.cpp each have all of
// them, and are the only files that call beyond the standard library.
#pragma once

#include <array>
#include <cerrno>
#include <cstddef>
#include <optional>
#include <string>
#include <system_error>
#include <vector>

namespace rx::tool::native {

/// Throws a `std::system_error` that says `what`, and then the meaning of `code`.
[[noreturn]] inline void fail(const std::string& what, int code = errno) {
  throw std::system_error(code, std::generic_category(), what);
}

// On failure these five return a negative number, and set `errno`.
int open_to_read(const std::string& path);
int create_private(const std::string& path);
std::ptrdiff_t read_some(int descriptor, char* into, unsigned size);
std::ptrdiff_t write_some(int descriptor, const char* from, unsigned size);
int close_file(int descriptor);

/// If a sparse file has a hole next, moves on to just before its end.
void skip_hole(int descriptor);

/// Whether two different descriptors lead to one file on a disk.
bool same_regular_file(int one, int other);

/// The files that stand in for a program's input, output and errors.
using Redirection = std::array<std::string, 3>;

/// Runs a program to its end. Returns its status, or nothing if it is not installed.
std::optional<int> run_redirected(const std::vector<std::string>& command,
                                  const Redirection& files);

}  // namespace rx::tool::native
