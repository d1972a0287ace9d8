#include "texts.hpp"

#include <random>
#include <set>

namespace bench {
namespace {

using Strings = std::vector<std::string>;

// An index below `limit`, the low ones far more often.
std::size_t skewed(std::mt19937& random, std::size_t limit) {
  const std::size_t ceiling = 1 + random() % limit;
  return random() % ceiling;
}

std::string made_up_word(std::mt19937& random, bool cyrillic, std::size_t shortest) {
  const std::string letters =
      cyrillic ? "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэф" : "etaoinsrhldcumfpgwybvkxjqz";
  const std::size_t width = cyrillic ? 2 : 1;
  std::string word;
  for (std::size_t length = shortest + skewed(random, 12); length > 0; --length) {
    word += letters.substr(width * skewed(random, letters.size() / width), width);
  }
  return !cyrillic && random() % 30 == 0 ? word + "ing" : word;
}

}  // namespace

std::string prose(std::size_t size, bool cyrillic) {
  std::mt19937 random(1);
  Strings vocabulary(5000);
  for (std::string& word : vocabulary) word = made_up_word(random, cyrillic, 2);
  const Strings rare = cyrillic ? Strings{"Северный полюс", "Тихий океан", "Белое море"}
                                : Strings{"North Pole", "Pacific Ocean",    "White Sea",
                                          "Lake Chad",  "post@example.org", "2024-02-29"};
  std::string text;
  while (text.size() < size) {
    const std::size_t line = text.size();
    for (std::size_t count = 3 + random() % 10; count > 0; --count) {
      text += random() % 200 == 0 ? rare[random() % rare.size()]
                                  : vocabulary[skewed(random, vocabulary.size())];
      text += count == 1 ? ".\n" : random() % 12 == 0 ? ", " : " ";
    }
    if (text[line] >= 'a' && text[line] <= 'z')
      text[line] = static_cast<char>(text[line] - 'a' + 'A');
  }
  return text;
}

std::string server_log(std::size_t size) {
  std::mt19937 random(2);
  const Strings methods{"GET", "GET", "GET", "POST", "PUT"};
  const Strings statuses{"200", "200", "304", "404", "200", "503"};
  std::string text;
  while (text.size() < size) {
    text += "192.0.2." + std::to_string(random() % 256) + " ";
    text += methods[skewed(random, methods.size())] + " ";
    for (std::size_t depth = 1 + random() % 4; depth > 0; --depth) {
      text.append("/").append(made_up_word(random, false, 3));
    }
    text.append(" ").append(statuses[skewed(random, statuses.size())]);
    text.append(" ").append(std::to_string(random() % 50'000)).append("\n");
  }
  return text;
}

std::string noise(std::size_t size, const std::string& letters) {
  std::mt19937 random(3);
  std::string text(size, ' ');
  for (char& letter : text) letter = letters[random() % letters.size()];
  return text;
}

std::vector<std::string> long_words(std::size_t count) {
  std::mt19937 random(4);
  std::set<std::string> words;
  while (words.size() < count) words.insert(made_up_word(random, false, 8));
  return {words.begin(), words.end()};
}

}  // namespace bench
