#include "grep/keys.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "reading/encodings.hpp"

namespace rx::tool {
namespace {

// No letter has more cases than this.
constexpr std::size_t most_cases = 4;

// In characters. A longer key is not much rarer, since text repeats whole words.
constexpr std::size_t long_key = 6;

// A rough guess at how often text holds a given string of `size` characters.
double frequency_of(std::size_t size) {
  return std::pow(static_cast<double>(std::min(size, long_key)), -4);
}

void keep_cheaper(Keys& best, Keys other) {
  if (other.cost < best.cost) best = std::move(other);
}

Keys keys_of_branch(const Node& node, const std::vector<Keys>& by_node) {
  Keys all{.any_of = {}, .cost = 0};
  for (const NodeId child : node.children) {
    const Keys& keys = by_node[child];
    all.any_of.insert(all.any_of.end(), keys.any_of.begin(), keys.any_of.end());
    all.cost += keys.cost;
  }
  return all;
}

}  // namespace

bool Keys::are_weak() const {
  return cost >= frequency_of(2);
}

Keys KeyChooser::choose(const Syntax& syntax) {
  std::vector<Keys> by_node;  // Children come before their parent.
  for (const Node& node : syntax.nodes) {
    Keys keys;
    if (node.kind == Node::Kind::set) {
      keys = priced(key_of_set(node.set));
    } else if (node.kind == Node::Kind::sequence) {
      keys = keys_of_sequence(syntax, node, by_node);
    } else if (node.kind == Node::Kind::branch) {
      keys = keys_of_branch(node, by_node);
    } else if (node.kind == Node::Kind::group ||
               (node.kind == Node::Kind::repeat && node.min > 0)) {
      keys = std::move(by_node[node.children[0]]);
    }
    by_node.push_back(std::move(keys));
  }
  for (const std::string& key : by_node.back().any_of) ++uses_[key];
  return std::move(by_node.back());
}

// One byte if the set is a character, perhaps in several cases. Otherwise it is empty.
std::string KeyChooser::key_of_set(const Ranges& set) {
  std::string members;
  std::size_t count = 0;
  for (const Range range : set) {
    for (char32_t code = range.first; code <= range.last; ++code) {
      if (++count > most_cases) return "";
      append_character(members, code);
    }
  }
  cases_.learn(members);
  std::string bytes;
  cases_.sketch(members, bytes);
  return bytes.find_first_not_of(bytes[0]) == std::string::npos ? bytes.substr(0, 1) : "";
}

Keys KeyChooser::priced(const std::string& key) const {
  if (key.empty()) return {};
  const auto used = uses_.find(key);
  const std::size_t patterns = 1 + (used == uses_.end() ? 0 : used->second);
  return {{key}, static_cast<double>(patterns) * frequency_of(key.size())};
}

// The best of its runs of characters, and of the keys of what lies between those.
Keys KeyChooser::keys_of_sequence(const Syntax& syntax, const Node& node,
                                  std::vector<Keys>& by_node) const {
  Keys best;
  std::string run;
  for (const NodeId child : node.children) {
    Keys& keys = by_node[child];
    if (syntax.nodes[child].kind == Node::Kind::set && !keys.any_of[0].empty()) {
      run += keys.any_of[0];
    } else {
      keep_cheaper(best, priced(std::exchange(run, "")));
      keep_cheaper(best, std::move(keys));
    }
  }
  keep_cheaper(best, priced(run));
  return best;
}

}  // namespace rx::tool
