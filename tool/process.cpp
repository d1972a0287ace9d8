#include "process.hpp"

#include <cstdlib>
#include <system_error>

#include "commands.hpp"
#include "system/files.hpp"
#include "system/streams.hpp"

namespace rx::tool {
namespace {

bool wants_colour(Stream stream) {
  const char* no_colour = std::getenv("NO_COLOR");
  return (no_colour == nullptr || *no_colour == '\0') && is_terminal(stream);
}

std::size_t read_input(char* into, std::size_t size) {
  return InputFile().read(into, size);
}

void write_output(std::string_view bytes) {
  write_stream(Stream::output, bytes);
}

void write_errors(std::string_view bytes) {
  try {
    write_stream(Stream::errors, bytes);
  } catch (const std::system_error&) {
    // There is nowhere left to say so, and a lost note should not stop a search.
  }
}

}  // namespace

int run_process(int count, char** arguments) {
  prepare_standard_streams();
  Console console{read_input, Output(write_output, wants_colour(Stream::output)),
                  Output(write_errors, wants_colour(Stream::errors))};
  return static_cast<int>(run(utf8_arguments(count, arguments), console));
}

}  // namespace rx::tool
