// What the system hands to a program as it starts: its arguments and standard streams.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rx::tool {

/// The arguments of `main` in UTF-8, without the program's name.
std::vector<std::string> utf8_arguments(int count, char** arguments);

/// Makes the standard streams carry UTF-8, byte for byte.
void prepare_standard_streams();

/// The two streams that a command writes to.
enum class Stream { output = 1, errors = 2 };

/// Whether `stream` is a terminal that understands colour codes.
bool is_terminal(Stream stream);

/// Writes all of `bytes` at once. Throws `std::system_error` if it cannot.
void write_stream(Stream stream, std::string_view bytes);

}  // namespace rx::tool
