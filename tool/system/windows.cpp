// All that is particular to Windows. Elsewhere this file is empty.
#ifdef _WIN32

#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>
// This one needs windows.h first.
#include <shellapi.h>

#include <cstdlib>

#include "system/files.hpp"
#include "system/native.hpp"
#include "system/programs.hpp"
#include "system/streams.hpp"

namespace rx::tool {
namespace {

HANDLE handle_of(int descriptor) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(descriptor));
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

}  // namespace

int native::open_to_read(const std::string& path) {
  return _wopen(to_path(path).c_str(), _O_RDONLY | _O_BINARY | _O_NOINHERIT);
}

int native::create_private(const std::string& path) {
  return _wopen(to_path(path).c_str(), _O_WRONLY | _O_CREAT | _O_EXCL | _O_BINARY,
                _S_IREAD | _S_IWRITE);
}

std::ptrdiff_t native::read_some(int descriptor, char* into, unsigned size) {
  return _read(descriptor, into, size);
}

// Windows reports a closed pipe as an invalid argument.
std::ptrdiff_t native::write_some(int descriptor, const char* from, unsigned size) {
  const int count = _write(descriptor, from, size);
  if (count < 0 && errno == EINVAL &&
      GetFileType(handle_of(descriptor)) == FILE_TYPE_PIPE) {
    errno = EPIPE;
  }
  return count;
}

int native::close_file(int descriptor) {
  return _close(descriptor);
}

// Sparse files are rare here, and their holes are read like the rest.
void native::skip_hole(int /*descriptor*/) {}

// A handle that may only write need not give the file's number, but does give its path.
bool native::same_regular_file(int one, int other) {
  if (one == other || GetFileType(handle_of(other)) != FILE_TYPE_DISK) return false;
  const auto number = number_of(other);
  const std::wstring path = path_of(other);
  return (number && number == number_of(one)) || (!path.empty() && path == path_of(one));
}

std::optional<int> native::run_redirected(const std::vector<std::string>& command,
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

}  // namespace rx::tool

#endif
