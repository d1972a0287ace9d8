// Two versions of a few small calls, one for Windows and one for POSIX, and then the
// functions of system.hpp, written once on top of them.
#include "system.hpp"

#include <fcntl.h>
#include <sys/stat.h>

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <io.h>
#include <windows.h>
// This one needs windows.h first.
#include <shellapi.h>
#else
#include <sys/wait.h>
#include <unistd.h>
#endif

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdlib>
#include <random>
#include <system_error>

namespace rx::tool {
namespace {

/// The files that stand in for a program's input, output and errors.
using Redirection = std::array<std::string, 3>;

[[noreturn]] void fail(const std::string& what, int code = errno) {
  throw std::system_error(code, std::generic_category(), what);
}

}  // namespace

#ifdef _WIN32

namespace {

int open_to_read(const std::string& path) {
  return _wopen(to_path(path).c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}

int create_private(const std::string& path) {
  return _wopen(to_path(path).c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY,
                _S_IREAD | _S_IWRITE);
}

int read_some(int descriptor, char* into, unsigned size) {
  return _read(descriptor, into, size);
}

HANDLE handle_of(int descriptor) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
}

// Windows reports a closed pipe as an invalid argument.
int write_some(int descriptor, const char* from, unsigned size) {
  const int count = _write(descriptor, from, size);
  if (count < 0 && errno == EINVAL &&
      GetFileType(handle_of(descriptor)) == FILE_TYPE_PIPE) {
    errno = EPIPE;
  }
  return count;
}

int close_file(int descriptor) {
  return _close(descriptor);
}

/// The numbers of the volume and of the file on it, which all the file's names share.
std::optional<std::array<DWORD, 3>> number_of(int descriptor) {
  BY_HANDLE_FILE_INFORMATION file{};
  if (!GetFileInformationByHandle(handle_of(descriptor), &file)) return std::nullopt;
  if (file.nFileIndexHigh == 0 && file.nFileIndexLow == 0) return std::nullopt;
  return std::array{file.dwVolumeSerialNumber, file.nFileIndexHigh, file.nFileIndexLow};
}

std::wstring path_of(int descriptor) {
  constexpr DWORD longest = 32'768;
  std::wstring path(longest, L'\0');
  path.resize(GetFinalPathNameByHandleW(handle_of(descriptor), path.data(), longest, 0));
  return path;
}

// A handle that may only write need not give the file's number, but does give its path.
bool same_regular_file(int one, int other) {
  if (one == other || GetFileType(handle_of(other)) != FILE_TYPE_DISK) return false;
  const auto number = number_of(other);
  const std::wstring path = path_of(other);
  return (number && number == number_of(one)) || (!path.empty() && path == path_of(one));
}

// A Windows program splits its own command line. Inside quotes, backslashes are doubled
// only where a quote follows them.
std::wstring quoted(const std::wstring& word) {
  std::wstring result = L"\"";
  std::size_t backslashes = 0;
  for (const wchar_t unit : word) {
    if (unit == L'"') result.append(backslashes + 1, L'\\');
    backslashes = unit == L'\\' ? backslashes + 1 : 0;
    result += unit;
  }
  return result.append(backslashes, L'\\') + L'"';
}

HANDLE open_for_child(const std::string& path) {
  SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
  return CreateFileW(to_path(path).c_str(), GENERIC_READ | GENERIC_WRITE, 0, &inherited,
                     OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
}

std::optional<int> run_redirected(const std::vector<std::string>& command,
                                  const Redirection& files) {
  std::wstring line;
  for (const std::string& word : command) line += quoted(to_path(word).wstring()) + L' ';
  STARTUPINFOW start{};
  start.cb = sizeof start;
  start.dwFlags = STARTF_USESTDHANDLES;
  start.hStdInput = open_for_child(files[0]);
  start.hStdOutput = open_for_child(files[1]);
  start.hStdError = open_for_child(files[2]);
  PROCESS_INFORMATION child{};
  const bool started = CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0,
                                      nullptr, nullptr, &start, &child);
  for (HANDLE file : {start.hStdInput, start.hStdOutput, start.hStdError}) {
    CloseHandle(file);
  }
  if (!started) return std::nullopt;
  DWORD status = 1;
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &status);
  CloseHandle(child.hThread);
  CloseHandle(child.hProcess);
  return static_cast<int>(status);
}

}  // namespace

// The arguments of main have been through a code page, which loses most characters.
std::vector<std::string> utf8_arguments(int count, char** /*arguments*/) {
  std::vector<std::string> result;
  wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
  for (int index = 1; wide != nullptr && index < count; ++index) {
    const int size =
        WideCharToMultiByte(CP_UTF8, 0, wide[index], -1, nullptr, 0, nullptr, nullptr);
    std::string word(static_cast<std::size_t>(size), '\0');
    WideCharToMultiByte(CP_UTF8, 0, wide[index], -1, word.data(), size, nullptr, nullptr);
    result.emplace_back(word.c_str());
  }
  LocalFree(wide);
  return result;
}

void prepare_standard_streams() {
  for (const int descriptor : {0, 1, 2}) _setmode(descriptor, _O_BINARY);
  static const UINT code_page_before = GetConsoleOutputCP();
  SetConsoleOutputCP(CP_UTF8);
  std::atexit([] { SetConsoleOutputCP(code_page_before); });
}

bool is_terminal(Stream stream) {
  constexpr DWORD colour_codes = 4;  // ENABLE_VIRTUAL_TERMINAL_PROCESSING
  HANDLE console = handle_of(static_cast<int>(stream));
  DWORD mode = 0;
  return GetConsoleMode(console, &mode) && SetConsoleMode(console, mode | colour_codes);
}

bool open_in_browser(const std::string& path) {
  HINSTANCE result = ShellExecuteW(nullptr, L"open", to_path(path).c_str(), nullptr,
                                   nullptr, SW_SHOWNORMAL);
  return reinterpret_cast<INT_PTR>(result) > 32;  // Smaller numbers are errors.
}

#else

namespace {

/// The status of a child that could not become the program, as in a shell.
constexpr int not_installed = 127;

int open_to_read(const std::string& path) {
  return open(path.c_str(), O_RDONLY | O_CLOEXEC);
}

int create_private(const std::string& path) {
  return open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
}

ssize_t read_some(int descriptor, char* into, unsigned size) {
  return read(descriptor, into, size);
}

ssize_t write_some(int descriptor, const char* from, unsigned size) {
  return write(descriptor, from, size);
}

int close_file(int descriptor) {
  return close(descriptor);
}

bool same_regular_file(int one, int other) {
  struct stat a {};
  struct stat b {};
  return one != other && fstat(one, &a) == 0 && fstat(other, &b) == 0 &&
         S_ISREG(a.st_mode) && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

/// Starts a program. One that is `detached` is out of reach of this terminal's Ctrl-C.
pid_t start(std::vector<std::string> command, const Redirection& files, bool detached) {
  std::vector<char*> words(command.size() + 1, nullptr);
  std::transform(command.begin(), command.end(), words.begin(),
                 [](std::string& word) { return word.data(); });
  const pid_t child = fork();
  if (child < 0) fail("cannot start " + command[0]);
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

std::optional<int> run_redirected(const std::vector<std::string>& command,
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

#endif

namespace {

/// The most that one call reads or writes; Windows counts bytes in an `int`.
unsigned capped(std::size_t size) {
  return static_cast<unsigned>(std::min<std::size_t>(size, 1U << 30));
}

/// Returns 0, or the number of the error that stopped it.
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const auto count = write_some(descriptor, bytes.data(), capped(bytes.size()));
    if (count < 0 && errno != EINTR) return errno;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return 0;
}

void remove_file(const std::string& path) {
  std::error_code ignored;
  std::filesystem::remove(to_path(path), ignored);
}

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

void write_stream(Stream stream, std::string_view bytes) {
  const int error = write_all(static_cast<int>(stream), bytes);
  if (error != 0) fail("cannot write the output", error);
}

InputFile::InputFile(const std::string& path) : owned_(true) {
  std::error_code ignored;
  if (std::filesystem::is_directory(to_path(path), ignored)) fail(path, EISDIR);
  descriptor_ = open_to_read(path);
  if (descriptor_ < 0) fail(path);
}

InputFile::~InputFile() {
  if (owned_) close_file(descriptor_);
}

std::size_t InputFile::read(char* into, std::size_t size) const {
  while (true) {
    const auto count = read_some(descriptor_, into, capped(size));
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR) fail("cannot read");
  }
}

bool InputFile::is_standard_output() const {
  return same_regular_file(descriptor_, static_cast<int>(Stream::output));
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
    const int descriptor = create_private(path.append(suffix));
    if (descriptor < 0 && errno == EEXIST) continue;
    int error = descriptor < 0 ? errno : write_all(descriptor, contents);
    if (descriptor >= 0 && close_file(descriptor) != 0) error = errno;
    if (error == 0) return path;
    if (descriptor >= 0) remove_file(path);
    fail("cannot write " + path, error);
  }
}

// Files stand in for pipes here: neither side can then stall waiting for the other.
std::optional<ProgramResult> run_program(const std::vector<std::string>& command,
                                         std::string_view input) {
  const Scratch given(input);
  const Scratch output("");
  const Scratch errors("");
  const auto status = run_redirected(command, {given.path, output.path, errors.path});
  if (!status) return std::nullopt;
  return ProgramResult{*status, read_whole_file(output.path),
                       read_whole_file(errors.path)};
}

}  // namespace rx::tool
