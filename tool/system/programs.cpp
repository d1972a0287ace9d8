#include "system/programs.hpp"

#include <array>

#include "system/files.hpp"
#include "system/native.hpp"

namespace rx::tool {
namespace {

/// A temporary file that goes when this object does.
struct Scratch {
  explicit Scratch(std::string_view contents)
      : path(write_temporary_file(".tmp", contents)) {}
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() { remove_file(path); }
  std::string path;
};

std::string read_whole_file(const std::string& path) {
  const InputFile file(path);
  std::string contents;
  std::array<char, 4096> block{};
  while (const std::size_t count = file.read(block.data(), block.size())) {
    contents.append(block.data(), count);
  }
  return contents;
}

}  // namespace

// Files stand in for pipes here: neither side can then stall waiting for the other.
std::optional<ProgramResult> run_program(const std::vector<std::string>& command,
                                         std::string_view input) {
  const Scratch given(input);
  const Scratch output("");
  const Scratch errors("");
  const auto status =
      native::run_redirected(command, {given.path, output.path, errors.path});
  if (!status) return std::nullopt;
  return ProgramResult{*status, read_whole_file(output.path),
                       read_whole_file(errors.path)};
}

}  // namespace rx::tool
