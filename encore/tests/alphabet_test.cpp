// Characters into symbols.
#include "dfa/alphabet.hpp"

#include "support/reduced.hpp"

namespace {

// A letter for each character of `text`: the same letter for the same symbol.
std::string symbols_in(std::string_view pattern, std::string_view text) {
  const rx::Alphabet alphabet(machine_for(pattern));
  std::string letters;
  for (std::size_t at = 0; at < text.size(); at += alphabet.read(text, at).size) {
    letters += static_cast<char>('A' + alphabet.read(text, at).symbol);
  }
  return letters;
}

TEST(Alphabet, CharactersThatAreTreatedAlikeShareASymbol) {
  EXPECT_EQ(symbols_in("[a-z]+ing", "!abgimnz~"), "ABBCDBEBA");
  EXPECT_EQ(symbols_in(R"(\pL)", "1aé中𐐀😀"), "ABBBBA");
  EXPECT_EQ(rx::Alphabet(machine_for(R"(\pL)")).size(), 3U);  // the third is the end
}

TEST(Alphabet, AnchorsTellNewlinesAndWordsApart) {
  EXPECT_EQ(symbols_in("(?s).", " \n_"), "AAA");
  EXPECT_EQ(symbols_in(R"((?s).\b)", " \n_"), "ABC");
}

TEST(Alphabet, ReadsAsDecodeDoesWithEitherTable) {
  rx::Alphabet alphabet(machine_for(R"(\pL\pN\x{FFFD})"));
  for (const bool wide : {false, true}) {
    if (wide) alphabet.widen();
    for (unsigned pair = 0; pair <= 0xFFFF; ++pair) {
      for (const char* rest : {"", "a", "\x80\x80"}) {
        const std::string text = std::string{char(pair >> 8), char(pair)} + rest;
        const rx::Decoded expected = rx::decode(text, 0);
        const rx::Alphabet::Read actual = alphabet.read(text, 0);
        ASSERT_TRUE(actual.size == expected.size &&
                    actual.symbol == alphabet.symbol_of(expected.value))
            << testing::PrintToString(text);
      }
    }
  }
}

TEST(Alphabet, StaysRightWhereThereAreTooManySetsToMerge) {
  std::string pattern;
  for (int number = 1000; number < 3000; ++number)
    pattern += "[^\\x{" + std::to_string(number) + "}]";
  const rx::Alphabet alphabet(machine_for(pattern));
  EXPECT_EQ(alphabet.example(alphabet.symbol_of(0x2999)), U'\x2999');
  EXPECT_EQ(alphabet.example(alphabet.symbol_of(0x1000)), U'\x1000');
}

}  // namespace
