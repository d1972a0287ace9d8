#include "draw/save.hpp"

#include <cerrno>
#include <chrono>
#include <fstream>
#include <stdexcept>
#include <system_error>

#include "display/visible.hpp"
#include "system/files.hpp"

namespace rx::tool {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const fs::path& file, const std::string& cause) {
  throw std::runtime_error("cannot write " + visible(to_utf8(file)) + ": " + cause);
}

fs::path with_extension(fs::path file) {
  if (file.empty()) throw std::runtime_error("the name of the file to write is empty");
  if (!file.has_filename() || file.filename() == "." || file.filename() == "..") {
    fail(file, "that names a folder, not a file");
  }
  std::string extension = to_utf8(file.extension());
  if (extension.empty()) return file += ".html";
  for (char& c : extension) {
    if ('A' <= c && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  if (extension == ".html") return file;
  fail(file, "the page is HTML, so its name must end in .html, not " +
                 visible(to_utf8(file.extension())) +
                 "; rx draw --format prints other formats");
}

std::error_code write_file(const fs::path& file, std::string_view contents) {
  errno = 0;
  std::ofstream stream(file, std::ios::binary);
  stream << contents;
  stream.close();
  if (stream) return {};
  return {errno != 0 ? errno : EIO, std::generic_category()};
}

/// Writes beside `file` and then renames, so that a failure leaves `file` as it was.
std::error_code replace_file(const fs::path& file, std::string_view contents) {
  const auto now = std::chrono::system_clock::now().time_since_epoch().count();
  const fs::path draft = file.parent_path() / (".rx-" + std::to_string(now) + ".tmp");
  std::error_code ignored;
  std::error_code error = write_file(draft, contents);
  const fs::file_status old = fs::status(file, ignored);
  if (!error && fs::is_regular_file(old))
    fs::permissions(draft, old.permissions(), ignored);
  if (!error) fs::rename(draft, file, error);
  if (error) fs::remove(draft, ignored);
  return error;
}

}  // namespace

fs::path save_page(std::string_view page, fs::path file) {
  file = with_extension(std::move(file));
  std::error_code error;
  const fs::file_status status = fs::status(file, error);
  if (fs::exists(status) && !fs::is_regular_file(status)) {
    fail(file,
         fs::is_directory(status) ? "it is a folder" : "it is not an ordinary file");
  }
  if (fs::exists(status) &&
      (status.permissions() & fs::perms::owner_write) == fs::perms::none) {
    fail(file, "it is read-only");
  }
  error.clear();
  // Through a link, it is the file at the far end that changes.
  const fs::path target = fs::exists(status) ? fs::canonical(file, error) : file;
  if (!error && target.has_parent_path())
    fs::create_directories(target.parent_path(), error);
  if (!error) error = replace_file(target, page);
  if (error) fail(file, error.message());
  return file;
}

}  // namespace rx::tool
