// A standard stream is written as any file is, so `write_stream` is here too.
#include "system/files.hpp"

#include <algorithm>
#include <random>

#include "system/native.hpp"
#include "system/streams.hpp"

namespace rx::tool {
namespace {

/// The most that one call reads or writes; Windows counts bytes in an `int`.
unsigned capped(std::size_t size) {
  return static_cast<unsigned>(std::min<std::size_t>(size, 1U << 30));
}

/// Returns 0, or the number of the error that stopped it.
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const auto count = native::write_some(descriptor, bytes.data(), capped(bytes.size()));
    if (count < 0 && errno != EINTR) return errno;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return 0;
}

}  // namespace

void write_stream(Stream stream, std::string_view bytes) {
  const int error = write_all(static_cast<int>(stream), bytes);
  if (error != 0) native::fail("cannot write the output", error);
}

InputFile::InputFile(const std::string& path) : owned_(true) {
  std::error_code ignored;
  const std::filesystem::file_status kind = status(to_path(path), ignored);
  if (is_directory(kind)) native::fail(path, EISDIR);
  may_wait_ = !is_regular_file(kind);
  descriptor_ = native::open_to_read(path);
  if (descriptor_ < 0) native::fail(path);
}

InputFile::~InputFile() {
  if (owned_) native::close_file(descriptor_);
}

std::size_t InputFile::read(char* into, std::size_t size) const {
  while (true) {
    const auto count = native::read_some(descriptor_, into, capped(size));
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR) native::fail("cannot read");
  }
}

void InputFile::skip_hole() const {
  native::skip_hole(descriptor_);
}

bool InputFile::is_standard_output() const {
  return native::same_regular_file(descriptor_, static_cast<int>(Stream::output));
}

std::filesystem::path to_path(std::string_view utf8) {
  return {std::u8string(utf8.begin(), utf8.end())};
}

std::string to_utf8(const std::filesystem::path& path) {
  const std::u8string utf8 = path.u8string();
  return {utf8.begin(), utf8.end()};
}

std::string write_temporary_file(std::string_view suffix, std::string_view contents) {
  std::error_code missing;
  const std::filesystem::path folder = std::filesystem::temp_directory_path(missing);
  if (missing) throw std::system_error(missing, "no temporary folder; check TMPDIR");
  std::random_device random;
  while (true) {
    std::string path = to_utf8(folder / ("rx-" + std::to_string(random())));
    const int descriptor = native::create_private(path.append(suffix));
    if (descriptor < 0 && errno == EEXIST) continue;
    int error = descriptor < 0 ? errno : write_all(descriptor, contents);
    if (descriptor >= 0 && native::close_file(descriptor) != 0) error = errno;
    if (error == 0) return path;
    if (descriptor >= 0) remove_file(path);
    native::fail("cannot write " + path, error);
  }
}

void remove_file(const std::string& path) {
  std::error_code ignored;
  std::filesystem::remove(to_path(path), ignored);
}

}  // namespace rx::tool
