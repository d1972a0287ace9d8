// Seeded texts, the same on every machine.
#pragma once

#include <string>
#include <vector>

namespace bench {

// Lines of made-up words, with letters about as common as in English, or in Russian. Some
// words recur far more than others, and now and then there is a name or an address.
std::string prose(std::size_t size, bool cyrillic = false);

// The lines of a web server's log.
std::string server_log(std::size_t size);

// Characters drawn evenly from `letters`.
std::string noise(std::size_t size, const std::string& letters);

// Words of at least eight letters, of the kind that prose() is made of.
std::vector<std::string> long_words(std::size_t count);

}  // namespace bench
