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

TEST(Alphabet, AnIntervalEndsWhereASetBeginsOrEnds) {
  const rx::CharSet low({{'a', 0x100}});
  const rx::CharSet high({{0x100, 0x1F600}, {0x10FFFF, 0x10FFFF}});
  const rx::Intervals intervals({&low, &high});
  EXPECT_EQ(intervals.size(), 0x80U + 5);
  const std::vector<std::pair<char32_t, std::size_t>> examples{
      {'b', 'b'},       {0x7F, 0x7F},    {0x80, 0x80},    {0xFF, 0x80},
      {0x100, 0x81},    {0x101, 0x82},   {0x1F600, 0x82}, {0x1F601, 0x83},
      {0x10FFFE, 0x83}, {0x10FFFF, 0x84}};
  for (const auto& [character, number] : examples) {
    EXPECT_EQ(intervals.find(character), number);
    EXPECT_EQ(intervals.recall(character), number);
  }
}

TEST(Alphabet, AFewLargeSetsMakeFewColumns) {
  std::string pattern = R"([\pL\pM]+)";
  for (int count = 0; count < 10; ++count) pattern += R"( \S+)";
  EXPECT_EQ(rx::Alphabet(machine_for(pattern)).size(), 5U);
}

TEST(Alphabet, WithTooManySetsEachIntervalGetsAColumn) {
  const rx::CharSet wide({{'a', 'z'}});
  EXPECT_EQ(rx::Alphabet(rx::Sets(10, &wide)).size(), 3U);
  EXPECT_EQ(rx::Alphabet(rx::Sets(100'000, &wide)).size(), 130U);
}

}  // namespace
