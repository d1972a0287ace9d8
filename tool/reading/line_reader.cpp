#include "reading/line_reader.hpp"

#include <algorithm>
#include <utility>

namespace rx::tool {

LineReader::LineReader(ByteSource source, Concerns concerns, bool detects_binary)
    : source_(std::move(source)),
      concerns_(concerns),
      decoder_({.leaves_returns = !concerns.line_ends && !concerns.carriage_returns,
                .detects_binary = detects_binary,
                .ends_lines_at_nuls = !concerns.nuls}) {}

std::string_view LineReader::read() {
  char* const into = block_->bytes.data() + room_before;
  char* const start = into - held_.size();
  held_.copy(start, held_.size());
  const std::size_t count = source_(into, read_size);
  const std::string_view bytes(start, held_.size() + count);
  at_end_ = count == 0;
  if (at_end_) return decoder_.finish(bytes);

  // Whole lines are quickest to decode, so the start of the next is held back if it fits.
  const std::size_t room = std::min(bytes.size(), room_before);
  const std::string_view end = bytes.substr(bytes.size() - room);
  const std::size_t line_feed = end.rfind('\n');
  const bool holds_back = decoder_.is_plain() && line_feed != std::string_view::npos;
  held_ = holds_back ? end.substr(line_feed + 1) : "";
  return decoder_.feed(bytes.substr(0, bytes.size() - held_.size()));
}

std::vector<std::string> LineReader::take_notes() {
  const Findings& found = decoder_.findings();
  const Findings before = std::exchange(noted_, found);
  std::vector<std::string> notes;
  if (found.unmarked_utf16 != before.unmarked_utf16) {
    notes.emplace_back(
        "this looks like UTF-16 without a byte-order mark, so matches may be missed; "
        "save it as UTF-8, or as UTF-16 with a mark");
  }
  if (found.broken_units != before.broken_units) {
    notes.emplace_back("some of its UTF-16 or UTF-32 is damaged, and is read as U+FFFD");
  }
  if (found.windows_1252_line != before.windows_1252_line) {
    notes.push_back("bytes that are not UTF-8 are read as Windows-1252, first on line " +
                    std::to_string(found.windows_1252_line));
  }
  if (found.separate_accent_line != before.separate_accent_line && concerns_.accents) {
    notes.push_back(
        "accents are stored as separate combining characters (decomposed, NFD), first on "
        "line " +
        std::to_string(found.separate_accent_line) +
        "; a pattern's \xC3\xA9 does not match these, but e\\x{301} does");
  }
  if (concerns_.carriage_returns && decoder_.has_dropped_returns()) {
    concerns_.carriage_returns = false;
    notes.emplace_back(
        "its line ends are taken off before the search, so \\r does not match them; "
        "write $ alone for the end of a line");
  }
  return notes;
}

}  // namespace rx::tool
