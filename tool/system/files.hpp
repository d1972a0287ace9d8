// Reading and writing files. Paths are UTF-8, whatever the system's own encoding.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>

namespace rx::tool {

/// A file open for reading. Failures throw `std::system_error`.
class InputFile {
 public:
  /// Standard input.
  InputFile() = default;
  /// The file at `path`. A folder is refused.
  explicit InputFile(const std::string& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Waits for some bytes, but not for all `size` of them. Returns 0 at the end.
  std::size_t read(char* into, std::size_t size) const;

  /// Whether it may be a pipe or a terminal, whose next bytes can take any time to come.
  bool may_wait() const { return may_wait_; }

  /// May leave out some of the NULs that come next, if they are a hole in a sparse file.
  void skip_hole() const;

  /// Whether standard output goes to this very file, so that reading it would never end.
  bool is_standard_output() const;

 private:
  int descriptor_ = 0;
  bool owned_ = false;
  bool may_wait_ = true;
};

/// A path as `std::filesystem` wants it, whatever the system's own encoding.
std::filesystem::path to_path(std::string_view utf8);

/// The reverse of `to_path`.
std::string to_utf8(const std::filesystem::path& path);

/// Writes a new file, private to this user, in the temporary folder, and returns its
/// path. The name ends in `suffix`. Throws `std::system_error` if it cannot.
std::string write_temporary_file(std::string_view suffix, std::string_view contents);

/// Removes a file, if it can.
void remove_file(const std::string& path);

}  // namespace rx::tool
