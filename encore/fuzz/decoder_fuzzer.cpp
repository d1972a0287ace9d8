// Any file decodes to clean lines, and to the same ones however it arrives.
// An input is two bytes that give the sizes of the chunks, then the file.
#include <string>
#include <utility>

#include "input.hpp"
#include "reading/decoder.hpp"

namespace rx::fuzz {
namespace {

// Feeds `file` to a decoder in chunks of two sizes by turns.
std::pair<std::string, tool::Findings> decoded(std::string_view file, std::size_t size,
                                               std::size_t other_size) {
  tool::Decoder decoder;
  std::string text;
  const auto add = [&](std::string_view lines) {
    require(lines.empty() || lines.back() == '\n', "only whole lines come out");
    text += lines;
  };
  for (; !file.empty(); std::swap(size, other_size)) {
    const std::string chunk(file.substr(0, size));  // A copy, so that overruns show.
    file.remove_prefix(chunk.size());
    add(decoder.feed(chunk));
  }
  add(decoder.finish());
  return {text, decoder.findings()};
}

bool is_clean(std::string_view file) {
  return tool::is_utf8(file) && !file.starts_with("\xEF\xBB\xBF") &&
         file.find("\r\n") == std::string_view::npos && file.ends_with('\n');
}

void check_file(Input input) {
  const std::size_t size = 1 + input.byte();
  const std::size_t other_size = 1 + input.byte();
  const std::string_view file = input.rest();
  const auto [text, findings] = decoded(file, file.size(), file.size());
  require(tool::is_utf8(text), "the lines are UTF-8");
  require(text.find("\r\n") == std::string::npos, "no line ends in a carriage return");
  require(!is_clean(file) || text == file, "a clean file comes out as it went in");

  const auto [chunked_text, chunked_findings] = decoded(file, size, other_size);
  require(chunked_text == text, "the lines do not depend on the chunks");
  require(chunked_findings == findings, "the findings do not depend on the chunks");
}

}  // namespace
}  // namespace rx::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  rx::fuzz::check_file({data, size});
  return 0;
}
