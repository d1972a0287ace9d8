// Equivalence classes of characters.
#include "dfa/alphabet.hpp"
#include "support/reduced.hpp"

namespace {

// The column of each character, as a digit.
std::string columns_of(std::string_view pattern, std::u32string_view characters) {
  const rx::Alphabet alphabet(machine_for(pattern));
  std::string digits;
  for (const char32_t c : characters) digits += std::to_string(alphabet.column_of(c));
  return digits;
}

TEST(Alphabet, CharactersThatNoSetTellsApartShareAColumn) {
  EXPECT_EQ(columns_of("[a-z]+ing", U" `aghijnz{я😀"), "112324252111");
  EXPECT_EQ(columns_of("[a-c][b-d]", U"`abcde"), "123341");
  EXPECT_EQ(columns_of("[а-я]ё", U"aаяѐёђ"), "122131");
  EXPECT_EQ(columns_of("[^a]", U"`ab\U0010FFFF"), "1211");
  EXPECT_EQ(columns_of(R"([\x{100}-\x{10FFFF}])", U"\u00FF\u0100\U0010FFFF"), "122");
}

TEST(Alphabet, TheEndOfTheTextHasAColumnToItself) {
  const rx::Alphabet alphabet(machine_for("[a-z]+ing"));
  EXPECT_EQ(alphabet.column_of(rx::end_of_text), 0U);
  EXPECT_EQ(alphabet.size(), 6U);
}

TEST(Alphabet, AnchorsTellCharactersApartToo) {
  EXPECT_EQ(columns_of("x$", U"\n a"), "111");
  EXPECT_EQ(columns_of("(?m)x$", U"\n a"), "211");
  EXPECT_EQ(columns_of(R"(x\b)", U"\n a"), "112");
}

TEST(Alphabet, WithTooManySetsEachCharacterGetsAColumn) {
  std::string pattern = R"(\x{FFFF})";
  for (int count = 0; count < 200; ++count) pattern += "[^a]";
  EXPECT_EQ(columns_of(pattern, U"\1\2\3"), "234");
}

}  // namespace
