// All that is particular to Linux, macOS and their kin. On Windows this file is empty.
#ifndef _WIN32

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "system/files.hpp"
#include "system/native.hpp"
#include "system/programs.hpp"
#include "system/streams.hpp"

namespace rx::tool {
namespace {

/// The status of a child that could not become the program, as in a shell.
constexpr int not_installed = 127;

/// Starts a program. One that is `detached` is out of reach of this terminal's Ctrl-C.
pid_t start(std::vector<std::string> command, const native::Redirection& files,
            bool detached) {
  std::vector<char*> words(command.size() + 1, nullptr);
  std::transform(command.begin(), command.end(), words.begin(),
                 [](std::string& word) { return word.data(); });
  const pid_t child = fork();
  if (child < 0) native::fail("cannot start " + command[0]);
  if (child > 0) return child;
  if (detached) setsid();
  for (const int stream : {0, 1, 2}) {
    const int file = open(files[static_cast<std::size_t>(stream)].c_str(), O_RDWR);
    if (file < 0 || dup2(file, stream) < 0) _exit(1);
    if (file != stream) close(file);
  }
  execvp(words[0], words.data());
  _exit(not_installed);
}

std::string environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

/// The program that shows a page, or nothing where there is no screen to show it on.
std::string browser() {
  if (!environment("BROWSER").empty()) return environment("BROWSER");
#ifdef __APPLE__
  return "open";
#else
  return environment("DISPLAY").empty() && environment("WAYLAND_DISPLAY").empty()
             ? ""
             : "xdg-open";
#endif
}

}  // namespace

int native::open_to_read(const std::string& path) {
  return open(path.c_str(), O_RDONLY | O_CLOEXEC);
}

int native::create_private(const std::string& path) {
  return open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
}

std::ptrdiff_t native::read_some(int descriptor, char* into, unsigned size) {
  return read(descriptor, into, size);
}

std::ptrdiff_t native::write_some(int descriptor, const char* from, unsigned size) {
  return write(descriptor, from, size);
}

int native::close_file(int descriptor) {
  return close(descriptor);
}

// The last NULs are left, so that the hole still parts what lies on either side. Four
// make a whole character in any encoding.
void native::skip_hole([[maybe_unused]] int descriptor) {
#ifdef SEEK_DATA
  const off_t here = lseek(descriptor, 0, SEEK_CUR);
  if (here < 0) return;
  off_t data = lseek(descriptor, here, SEEK_DATA);
  if (data < 0 && errno == ENXIO) data = lseek(descriptor, 0, SEEK_END);
  lseek(descriptor, data - here > 4 ? data - 4 : here, SEEK_SET);
#endif
}

bool native::same_regular_file(int one, int other) {
  struct stat a {};
  struct stat b {};
  return one != other && fstat(one, &a) == 0 && fstat(other, &b) == 0 &&
         S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

std::optional<int> native::run_redirected(const std::vector<std::string>& command,
                                          const Redirection& files) {
  const pid_t child = start(command, files, false);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) fail("cannot wait for " + command[0]);
  }
  if (!WIFEXITED(status)) return 128 + WTERMSIG(status);
  if (WEXITSTATUS(status) == not_installed) return std::nullopt;
  return WEXITSTATUS(status);
}

std::vector<std::string> utf8_arguments(int count, char** arguments) {
  return {arguments + std::min(count, 1), arguments + count};
}

void prepare_standard_streams() {}

bool is_terminal(Stream stream) {
  return isatty(static_cast<int>(stream)) == 1 && environment("TERM") != "dumb";
}

// A launcher may return at once, or only when the window closes. One that has not failed
// within a second is taken to be showing the page.
bool open_in_browser(const std::string& path) {
  if (browser().empty()) return false;
  const pid_t child = start({browser(), to_utf8(std::filesystem::absolute(path))},
                            {"/dev/null", "/dev/null", "/dev/null"}, true);
  for (int hundredths = 0; hundredths < 100; ++hundredths) {
    int status = 0;
    if (waitpid(child, &status, WNOHANG) == child) return status == 0;
    usleep(10'000);
  }
  return true;
}

}  // namespace rx::tool

#endif
