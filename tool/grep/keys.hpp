// Chooses the keys under which a pattern is indexed. A key is the sketch of a string, and
// every match of the pattern holds one of its keys: `(cat|dog)s?` has `cat` and `dog`.
#pragma once

#include <cstddef>
#include <limits>
#include <string>
#include <unordered_map>
#include <vector>

#include "grep/cases.hpp"
#include "stage/syntax.hpp"

namespace rx::tool {

/// At worst there is just the empty key, which every line holds.
struct Keys {
  std::vector<std::string> any_of = {""};
  /// Grows with how often they will be found in vain.
  double cost = std::numeric_limits<double>::infinity();

  /// Whether they are so short, or so many patterns have them, that they tell little.
  bool are_weak() const;
};

/// Prefers long keys, and those that it has not given to other patterns.
class KeyChooser {
 public:
  /// `cases` learns the characters of the keys.
  explicit KeyChooser(Cases& cases) : cases_(cases) {}

  Keys choose(const Syntax& syntax);

 private:
  std::string key_of_set(const Ranges& set);
  Keys priced(const std::string& key) const;
  Keys keys_of_sequence(const Syntax& syntax, const Node& node,
                        std::vector<Keys>& by_node) const;

  Cases& cases_;
  std::unordered_map<std::string, std::size_t> uses_;  // By key.
};

}  // namespace rx::tool
