/// @file
/// Gives one number, a symbol, to all the characters that a machine treats alike, so that
/// a table needs a column for each symbol and not for each character. Covered by
/// alphabet_test.cpp.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "machine/machine.hpp"
#include "text/utf8.hpp"

namespace rx {

/// Stands for characters that no transition or anchor tells apart.
using Symbol = std::uint32_t;

/// The symbols of one machine. The end of the text has one to itself.
class Alphabet {
 public:
  /// One character of a text, as the machine sees it.
  struct Read {
    Symbol symbol;  ///< Its symbol.
    std::size_t size;  ///< The number of bytes that it takes up.
  };

  /// Works out the symbols of `machine`.
  explicit Alphabet(const Machine& machine);

  /// The number of symbols.
  std::size_t size() const { return examples_.size(); }
  /// One of the characters that `symbol` stands for.
  char32_t example(Symbol symbol) const { return examples_[symbol]; }
  /// Whether the machine has an anchor, and so cares about the kind of a character.
  bool has_anchors() const { return has_anchors_; }

  /// The symbol of `character`.
  Symbol symbol_of(char32_t character) const {
    return character < table_.size() ? table_[character]
                                     : symbols_[stretch_of(character)];
  }

  /// Grows the table to all characters of up to three bytes. Only a long text repays it.
  void widen() {
    if (table_.size() < 0x10000) fill_table(0x10000);
  }

  /// The character at `position`. It is decode(), with no call in the usual cases.
  Read read(std::string_view text, std::size_t position) const {
    if (position == text.size()) [[unlikely]] {
      return {symbols_.back(), 0};
    }
    const auto first = static_cast<unsigned char>(text[position]);
    if (first < 0x80) [[likely]] {
      return {table_[first], 1};
    }
    if (position + 2 < text.size() && is_continuation(text[position + 1])) {
      const char32_t bits = (first & 0x1F) << 6 | (text[position + 1] & 0x3F);
      if (first >= 0xC2 && first < 0xE0) return {table_[bits], 2};
      if (first > 0xE0 && first < 0xF0 && first != 0xED &&
          is_continuation(text[position + 2])) {
        return {symbol_of(bits << 6 | (text[position + 2] & 0x3F)), 3};
      }
    }
    const Decoded next = decode(text, position);
    return {symbol_of(next.value), next.size};
  }

  /// Whether `byte` has the form of those after the first in a character.
  static bool is_continuation(char byte) { return (byte & 0xC0) == 0x80; }

 private:
  std::size_t stretch_of(char32_t character) const;
  void split_by(const std::vector<const CharSet*>& sets);
  void number_symbols();
  void fill_table(char32_t size);

  bool has_anchors_ = false;
  std::vector<char32_t> starts_;  // of the stretches inside which no set begins or ends
  std::vector<Symbol> symbols_;  // by stretch
  std::vector<char32_t> examples_;  // by symbol
  std::vector<Symbol> table_;  // by character, for the low ones
};

}  // namespace rx
