// A hash table of keys, which finds all those that occur in a text. From each place it
// hashes ever longer strings, until a table of bits says that no key begins that way.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

namespace rx::tool {

/// Some bytes, at least one, and the number of the pattern that they stand for.
struct Key {
  std::string bytes;
  std::size_t pattern;
};

class KeyTable {
 public:
  explicit KeyTable(const std::vector<Key>& keys = {});

  /// Calls `visit` with the place and the pattern of each key in `text`, from the left,
  /// until it returns true. Returns whether it did. Keys are known only by their hashes,
  /// so a visit may be a false alarm. `text` is left with padding at its end.
  template <typename Visit>
  bool any_in(std::string& text, const Visit& visit) const {
    const std::size_t size = text.size();
    text.append(sizeof(Hash), '\0');
    const char* bytes = text.data();
    for (std::size_t begin = 0; begin + head_size_ <= size; ++begin) {
      Hash hash = hash_of_head(bytes + begin);
      for (std::size_t end = begin + head_size_; end <= size && is_marked(hash); ++end) {
        if (is_marked(ended(hash))) {
          for (auto at = latest_[slot_of(hash)]; at != 0; at = entries_[at].earlier) {
            const Entry& entry = entries_[at];
            if (entry.hash == hash && visit(begin, entry.pattern)) return true;
          }
        }
        hash = extended(hash, bytes[end]);
      }
    }
    return false;
  }

 private:
  using Hash = std::uint64_t;

  struct Entry {
    Hash hash;
    std::uint32_t pattern;
    std::uint32_t earlier;  // The one before it in its slot, or 0.
  };

  // Multiplying by this, which is 2^64 over the golden ratio, stirs the high bits well.
  static Hash stirred(Hash hash) { return hash * 0x9E37'79B9'7F4A'7C15; }
  static Hash extended(Hash hash, char byte) {
    return stirred(hash + static_cast<unsigned char>(byte));
  }
  // The end of a key counts as one more byte, unlike any other.
  static Hash ended(Hash hash) { return stirred(hash + 256); }

  // No key is shorter than the head, so that much is hashed in one step.
  Hash hash_of_head(const char* bytes) const {
    Hash head = 0;
    std::memcpy(&head, bytes, sizeof head);
    return stirred(head & head_mask_);
  }

  std::size_t bit_of(Hash hash) const { return (hash >> 32) * marks_.size() >> 26; }
  std::size_t slot_of(Hash hash) const { return (hash >> 32) * latest_.size() >> 32; }
  bool is_marked(Hash hash) const {
    return (marks_[bit_of(hash) / 64] >> bit_of(hash) % 64 & 1) != 0;
  }
  void mark(Hash hash) { marks_[bit_of(hash) / 64] |= Hash{1} << bit_of(hash) % 64; }

  std::size_t head_size_ = sizeof(Hash);
  Hash head_mask_ = 0;
  std::vector<std::uint64_t> marks_;  // A bit for each start of a key, and each end.
  std::vector<std::uint32_t> latest_;  // By slot: its last entry, or 0.
  std::vector<Entry> entries_ = {{}};  // Number 0 stands for none.
};

}  // namespace rx::tool
