#include "reading/decoder.hpp"

#include <algorithm>
#include <cstring>
#include <span>

namespace rx::tool {
namespace {

constexpr std::size_t none = std::string_view::npos;
constexpr std::size_t sample_size = 512;
// The bytes after a first carriage return in which we wait for a line feed. A progress
// bar can fill a long first line, but a file with no line feeds must not fill the memory.
constexpr std::size_t patience_for_line_feed = 4 << 20;

// In UTF-8, U+0300 to U+036F run from CC 80 to CD AF.
std::size_t find_separate_accent(std::string_view utf8) {
  std::size_t at = utf8.find('\xCD');
  while (at != none && static_cast<unsigned char>(utf8[at + 1]) > 0xAF) {
    at = utf8.find('\xCD', at + 1);
  }
  return std::min(at, utf8.find('\xCC'));
}

}  // namespace

bool Decoder::is_plain() const {
  return lone_return_ == LoneReturn::character && encoding_->unit_size == 1 &&
         sample_.size() == sample_size;
}

std::string_view Decoder::feed(std::string_view bytes) {
  const bool are_whole_lines = returned_ == text_.size() && bytes.ends_with('\n');
  const bool need_no_change = is_plain() && are_whole_lines &&
                              (decoding_.leaves_returns || bytes.find('\r') == none) &&
                              (!decoding_.detects_binary || bytes.find('\0') == none);
  return need_no_change ? checked(bytes) : decode(bytes, false);
}

std::string_view Decoder::finish(std::string_view bytes) {
  return decode(bytes, true);
}

std::string_view Decoder::decode(std::string_view bytes, bool at_end) {
  text_.erase(0, returned_);
  std::size_t fresh = text_.size();
  append_text(bytes, at_end);
  sample(bytes, at_end);
  if (decoding_.detects_binary) look_for_nuls(fresh);
  if (lone_return_ == LoneReturn::unknown) {
    judge_lone_returns(fresh, at_end);
    if (lone_return_ == LoneReturn::line_end) fresh = 0;
  }
  if (lone_return_ == LoneReturn::line_end) end_lines_at_returns(fresh);
  if (at_end && !text_.empty() && text_.back() != '\n') text_ += '\n';

  // Only the fresh bytes are searched, or one long line would take quadratic time.
  returned_ = 0;
  if (text_.find('\n', fresh) == none) return "";
  if (lone_return_ == LoneReturn::character) drop_returns_before_line_feeds();
  returned_ = text_.rfind('\n') + 1;
  return checked(std::string_view(text_).substr(0, returned_));
}

void Decoder::sample(std::string_view bytes, bool at_end) {
  if (sample_.size() == sample_size) return;
  sample_ += bytes.substr(0, sample_size - sample_.size());
  if (sample_.size() == sample_size || at_end) {
    findings_.unmarked_utf16 = encoding_->mark.empty() && looks_like_utf16(sample_);
  }
}

void Decoder::append_text(std::string_view bytes, bool at_end) {
  if (encoding_ && encoding_->unit_size == 1) {
    text_ += bytes;
    return;
  }
  waiting_ += bytes;
  if (!encoding_) {
    encoding_ = detect_encoding(waiting_, at_end);
    if (!encoding_) return;
    waiting_.erase(0, encoding_->mark.size());
  }
  const Converted converted = convert_to_utf8(waiting_, *encoding_, at_end, text_);
  waiting_.erase(0, converted.bytes);
  findings_.broken_units |= converted.broken;
}

void Decoder::look_for_nuls(std::size_t from) {
  if (text_.find('\0', from) == none) return;
  is_binary_ = true;
  if (!decoding_.ends_lines_at_nuls) return;
  for (char& byte : std::span(text_).subspan(from)) byte = byte == '\0' ? '\n' : byte;
}

// A file whose first line feed comes soon enough has lines that end in line feeds.
void Decoder::judge_lone_returns(std::size_t from, bool at_end) {
  if (first_return_ == none) first_return_ = text_.find('\r', from);
  const std::size_t limit =
      first_return_ == none ? none : first_return_ + patience_for_line_feed;
  if (text_.find('\n', from) < limit) {
    lone_return_ = LoneReturn::character;
  } else if (at_end || text_.size() >= limit) {
    lone_return_ = LoneReturn::line_end;
  }
}

// Returns that end the text are kept for now, since a line feed may yet follow them.
void Decoder::drop_returns_before_line_feeds() {
  std::size_t read = std::min(text_.find('\r'), text_.size());
  std::size_t write = read;
  while (read < text_.size()) {
    // `read` is at a run of returns. Move the text from there to the next run.
    const std::size_t run_end =
        std::min(text_.find_first_not_of('\r', read), text_.size());
    if (text_[run_end] == '\n') read = run_end;
    const std::size_t end = std::min(text_.find('\r', run_end), text_.size());
    std::memmove(&text_[write], &text_[read], end - read);
    write += end - read;
    read = end;
  }
  has_dropped_returns_ |= write != read;
  text_.resize(write);
}

// A carriage return ends its line at once. A line feed right behind it is dropped, even
// when it comes in the next chunk.
void Decoder::end_lines_at_returns(std::size_t from) {
  const std::size_t size = text_.size();
  if (from == size) return;
  std::size_t read = after_carriage_return_ && text_[from] == '\n' ? from + 1 : from;
  std::size_t write = from;
  after_carriage_return_ = text_.back() == '\r';
  while (read < size) {
    const std::size_t end = std::min(text_.find('\r', read), size);
    if (write != read) std::memmove(&text_[write], &text_[read], end - read);
    write += end - read;
    if (end == size) break;
    read = text_[end + 1] == '\n' ? end + 2 : end + 1;
    text_[write++] = '\n';
    has_dropped_returns_ = true;
  }
  text_.resize(write);
}

std::string_view Decoder::checked(std::string_view lines) {
  if (is_binary_) return lines;
  const auto note = [&](std::uint64_t& first_line, std::size_t offset) {
    if (first_line != 0 || offset == none) return;
    first_line = lines_before_ + count_lines(lines.substr(0, offset)) + 1;
  };
  if (!is_surely_clean(lines)) {
    if (!is_utf8(lines)) {
      note(findings_.windows_1252_line, repair_utf8(lines, repaired_));
      lines = repaired_;
    }
    note(findings_.separate_accent_line, find_separate_accent(lines));
  }
  lines_before_ += count_lines(lines);
  return lines;
}

}  // namespace rx::tool
