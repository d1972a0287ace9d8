// The quick readers of UTF-8 see what decode() sees.
#include "text/quick_utf8.hpp"
#include "support/reduced.hpp"

namespace {

TEST(QuickUtf8, AgreesWithDecodeInBothDirections) {
  const std::string bytes = "a\x80\x9F\xA0\xBF\xC1\xC2\xE0\xE1\xED\xF0";
  const std::size_t combinations = 14'641;  // of four of those eleven bytes
  std::size_t checked = 0;
  for (std::size_t number = 0; number < combinations; ++number) {
    std::string text;
    for (std::size_t rest = number; text.size() < 4; rest /= 11) text += bytes[rest % 11];
    const std::size_t from = number % 2;
    for (std::size_t at = from; at < text.size(); at += rx::decode(text, at).size) {
      const rx::Decoded plain = rx::decode(text, at);
      for (const rx::Decoded quick :
           {rx::character_at(text, at), rx::even_character_at(text, at),
            rx::character_before(text, at + plain.size, from)}) {
        ASSERT_TRUE(quick.value == plain.value && quick.size == plain.size)
            << testing::PrintToString(text) << " at " << at;
        ++checked;
      }
    }
  }
  EXPECT_GT(checked, 50'000U);
}

TEST(QuickUtf8, PairsAreSeenInTheFirstBytesOfAPart) {
  const std::string_view text = "in Russian: море, and in Chinese: 海海海";
  EXPECT_FALSE(rx::has_pairs(text, {0, text.size()}));
  EXPECT_TRUE(rx::has_pairs(text, {text.find(':'), text.size()}));
  EXPECT_FALSE(rx::has_pairs(text, {text.rfind(':'), text.size()}));
}

}  // namespace
