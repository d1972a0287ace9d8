#include "reading/encodings.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace rx::tool {
namespace {

using namespace std::string_view_literals;

// UTF-32 comes first, since its little-endian mark opens with UTF-16's.
constexpr std::array<Encoding, 5> marked_encodings = {{
    {"\xFF\xFE\0\0"sv, 4, false},
    {"\0\0\xFE\xFF"sv, 4, true},
    {"\xFF\xFE", 2, false},
    {"\xFE\xFF", 2, true},
    {"\xEF\xBB\xBF", 1, false},
}};

// The bytes 80 to 9F. Each later byte, and each that has no meaning, is its own number.
constexpr std::array<char16_t, 32> windows_1252 = {
    0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021,  //
    0x02C6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008D, 0x017D, 0x008F,  //
    0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,  //
    0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178};

// Valid UTF-8 is a regular language, so a small machine checks it. Each state is a bit
// position: a byte's row holds, six bits apiece, where that byte leads from every state.
// A step is then one shift, with no branch to mispredict.
enum Utf8State : std::uint64_t {
  invalid = 0,
  between_characters = 6,
  one_to_go = 12,
  two_to_go = 18,
  three_to_go = 24,
  after_e0 = 30,  // The last four rule out overlong forms, surrogates,
  after_ed = 36,  // and numbers past U+10FFFF.
  after_f0 = 42,
  after_f4 = 48,
};

constexpr std::array<std::uint64_t, 256> utf8_rows = [] {
  std::array<std::uint64_t, 256> rows{};
  const auto add = [&](Utf8State from, unsigned first, unsigned last, std::uint64_t to) {
    for (unsigned byte = first; byte <= last; ++byte) rows[byte] |= to << from;
  };
  add(between_characters, 0x00, 0x7F, between_characters);
  add(between_characters, 0xC2, 0xDF, one_to_go);
  add(between_characters, 0xE0, 0xE0, after_e0);
  add(between_characters, 0xE1, 0xEC, two_to_go);
  add(between_characters, 0xED, 0xED, after_ed);
  add(between_characters, 0xEE, 0xEF, two_to_go);
  add(between_characters, 0xF0, 0xF0, after_f0);
  add(between_characters, 0xF1, 0xF3, three_to_go);
  add(between_characters, 0xF4, 0xF4, after_f4);
  add(one_to_go, 0x80, 0xBF, between_characters);
  add(two_to_go, 0x80, 0xBF, one_to_go);
  add(three_to_go, 0x80, 0xBF, two_to_go);
  add(after_e0, 0xA0, 0xBF, one_to_go);
  add(after_ed, 0x80, 0x9F, one_to_go);
  add(after_f0, 0x90, 0xBF, two_to_go);
  add(after_f4, 0x80, 0x8F, two_to_go);
  return rows;
}();

constexpr std::uint64_t state_bits = 63;

std::uint64_t step(std::uint64_t state, char byte) {
  return utf8_rows[static_cast<unsigned char>(byte)] >> (state & state_bits);
}

/// The size of the longest valid start of `bytes`.
std::size_t valid_size(std::string_view bytes) {
  std::size_t size = 0;
  std::uint64_t state = between_characters;
  for (std::size_t at = 0; at < bytes.size() && state != invalid; ++at) {
    state = step(state, bytes[at]) & state_bits;
    if (state == between_characters) size = at + 1;
  }
  return size;
}

char32_t unit_at(std::string_view bytes, std::size_t at, const Encoding& encoding) {
  char32_t unit = 0;
  for (std::size_t index = 0; index < encoding.unit_size; ++index) {
    const std::size_t place =
        encoding.big_endian ? index : encoding.unit_size - 1 - index;
    unit = unit << 8 | static_cast<unsigned char>(bytes[at + place]);
  }
  return unit;
}

// In an alphabetic script, most units of UTF-16 have a tiny high byte, which would be a
// control character in UTF-8. Other scripts give themselves away by their line feeds.
bool looks_like(const Encoding& utf16, std::string_view start) {
  const std::size_t units = start.size() / 2;
  std::size_t alphabetic = 0;
  std::size_t line_feeds = 0;
  for (std::size_t index = 0; index < units; ++index) {
    const char32_t unit = unit_at(start, 2 * index, utf16);
    if (unit < '\t') return false;
    if (unit < 0x900) ++alphabetic;
    if (unit == '\n') ++line_feeds;
  }
  return (alphabetic >= 3 && alphabetic > units / 2) ||
         (line_feeds > 0 && !is_utf8(start));
}

}  // namespace

void append_character(std::string& utf8, char32_t code) {
  constexpr std::array<char32_t, 4> lead = {0x00, 0xC0, 0xE0, 0xF0};
  unsigned rest = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  utf8 += static_cast<char>(lead[rest] | code >> (6 * rest));
  while (rest-- > 0) utf8 += static_cast<char>(0x80 | (code >> (6 * rest) & 0x3F));
}

char32_t code_of(std::string_view utf8) {
  const char32_t lead = static_cast<unsigned char>(utf8[0]);
  char32_t code = utf8.size() == 1 ? lead : lead & (0x7FU >> utf8.size());
  for (const char byte : utf8.substr(1)) code = code << 6 | (byte & 0x3F);
  return code;
}

Character first_character(std::string_view bytes) {
  std::uint64_t state = between_characters;
  for (std::size_t size = 1; size <= bytes.size() && state != invalid; ++size) {
    state = step(state, bytes[size - 1]) & state_bits;
    if (state == between_characters) return {code_of({bytes.data(), size}), size};
  }
  return {0xFFFD, 1};
}

Character last_character(std::string_view bytes) {
  std::size_t size = 1;
  const std::size_t most = std::min<std::size_t>(bytes.size(), 4);
  while (size < most && (bytes[bytes.size() - size] & 0xC0) == 0x80) ++size;
  const Character last = first_character(bytes.substr(bytes.size() - size));
  return last.size == size ? last : Character{0xFFFD, 1};
}

char32_t take_character(std::string_view& bytes) {
  const Character first = first_character(bytes);
  bytes.remove_prefix(first.size);
  return first.code;
}

std::optional<Encoding> detect_encoding(std::string_view start, bool at_end) {
  for (const Encoding& encoding : marked_encodings) {
    if (start.starts_with(encoding.mark)) return encoding;
    if (encoding.mark.starts_with(start) && !at_end) return std::nullopt;
  }
  return Encoding{};
}

bool looks_like_utf16(std::string_view start) {
  return looks_like({"", 2, false}, start) || looks_like({"", 2, true}, start);
}

Converted convert_to_utf8(std::string_view bytes, const Encoding& encoding, bool at_end,
                          std::string& utf8) {
  if (encoding.unit_size == 1) {
    utf8 += bytes;
    return {bytes.size(), false};
  }
  constexpr char32_t no_character = 0x110000;
  std::size_t at = 0;
  bool broken = false;
  while (at < bytes.size()) {
    const std::size_t left = bytes.size() - at;
    std::size_t size = encoding.unit_size;
    char32_t code = left >= size ? unit_at(bytes, at, encoding) : no_character;
    const bool opens_pair = size == 2 && code >= 0xD800 && code < 0xDC00;
    if (left < (opens_pair ? 4 : size) && !at_end) break;
    const char32_t second =
        opens_pair && left >= 4 ? unit_at(bytes, at + 2, encoding) : 0;
    if (second >= 0xDC00 && second < 0xE000) {
      code = 0x10000 + ((code - 0xD800) << 10) + (second - 0xDC00);
      size = 4;
    }
    const bool valid = code < 0xD800 || (code >= 0xE000 && code < no_character);
    append_character(utf8, valid ? code : 0xFFFD);
    broken |= !valid;
    at += std::min(size, left);
  }
  return {at, broken};
}

bool is_ascii(std::string_view bytes) {
  unsigned char all = 0;
  for (const char byte : bytes) all |= static_cast<unsigned char>(byte);
  return all < 0x80;
}

bool is_utf8(std::string_view bytes) {
  constexpr std::size_t block_size = 64;
  std::uint64_t state = between_characters;
  for (; bytes.size() >= block_size; bytes.remove_prefix(block_size)) {
    const std::string_view block(bytes.data(), block_size);
    if ((state & state_bits) == between_characters && is_ascii(block)) continue;
    for (const char byte : block) state = step(state, byte);
  }
  for (const char byte : bytes) state = step(state, byte);
  return (state & state_bits) == between_characters;
}

std::size_t repair_utf8(std::string_view bytes, std::string& utf8) {
  utf8.clear();
  std::size_t first = std::string_view::npos;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const std::size_t size = valid_size(bytes.substr(at));
    utf8 += bytes.substr(at, size);
    at += size;
    if (at == bytes.size()) break;
    first = std::min(first, at);
    const char16_t byte = static_cast<unsigned char>(bytes[at]);
    append_character(utf8, byte < 0xA0 ? windows_1252[byte - 0x80] : byte);
  }
  return first;
}

}  // namespace rx::tool
