// Your regex engine. The book's reference page "The protocol" explains the rest.
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

/// Positions count characters.
struct Span {
  std::size_t begin, end;
};

/// The first match that begins at `start` or later, or an empty vector if there is none.
///
/// With `whole`, the match must be all of the text. `flags` has some of "ism". A match is
/// its span, and from page 4.4 one more for each group, or none if that took no part.
/// For a pattern that is not valid, throw std::invalid_argument with a line of text.
std::vector<std::optional<Span>> search(const std::u32string& pattern,
                                        const std::string& flags,
                                        const std::u32string& text, std::size_t start,
                                        bool whole) {
  return {};
}

/// The characters of valid UTF-8.
std::u32string characters_in(const std::string& bytes) {
  std::u32string characters;
  for (const unsigned char byte : bytes) {
    const unsigned mask = byte < 0x80 ? 0x7F : byte < 0xE0 ? 0x1F : byte < 0xF0 ? 0xF : 7;
    if (byte >> 6 != 2) {
      characters += char32_t(byte & mask);
    } else {
      characters.back() = characters.back() << 6 | (byte & 0x3F);
    }
  }
  return characters;
}

/// Later pages add requests here: replace, machine and first.
std::string answer(const std::vector<std::string>& fields) {
  const bool whole = fields[0] == "full";
  if (!whole && fields[0] != "find") return "skip";
  // The protocol counts bytes, and `search` counts characters.
  const std::string& text = fields[3];
  std::vector<std::string> offsets;
  for (std::size_t byte = 0; byte <= text.size(); ++byte) {
    if ((text[byte] & 0xC0) != 0x80) offsets.push_back(std::to_string(byte));
  }
  std::size_t start = 0;
  while (!whole && offsets.at(start) != fields[4]) ++start;
  std::string reply;
  for (const std::optional<Span>& span :
       search(characters_in(fields[2]), fields[1], characters_in(text), start, whole)) {
    reply += span ? offsets.at(span->begin) + ".." + offsets.at(span->end) + " " : "- ";
  }
  return reply.empty() ? "none" : reply;
}

int main() {
  for (std::string line; std::getline(std::cin, line);) {
    std::vector<std::string> fields(1);
    for (std::size_t index = 0; index < line.size(); ++index) {
      if (line[index] == '\t') {
        fields.emplace_back();
      } else if (line[index] == '%') {
        fields.back() += char(std::stoi(line.substr(index + 1, 2), nullptr, 16));
        index += 2;
      } else {
        fields.back() += line[index];
      }
    }
    try {
      const std::string reply = answer(fields);
      std::cout << "= " << reply << std::endl;
    } catch (const std::invalid_argument& error) {
      std::cout << "= error " << error.what() << std::endl;
    }
  }
}
