#include "grep/key_table.hpp"

#include <algorithm>

namespace rx::tool {

KeyTable::KeyTable(const std::vector<Key>& keys) : latest_(2 * keys.size() + 1) {
  std::size_t total_size = 0;
  for (const Key& key : keys) {
    head_size_ = std::min(head_size_, key.bytes.size());
    total_size += key.bytes.size();
  }
  std::memset(&head_mask_, 0xFF, head_size_);
  // With 16 bits for each byte, few are set, and most places are ruled out at once.
  marks_.resize(total_size / 4 + 1024);

  for (const Key& key : keys) {
    Hash hash = hash_of_head((key.bytes + std::string(sizeof(Hash), '\0')).data());
    mark(hash);
    for (std::size_t end = head_size_; end < key.bytes.size(); ++end) {
      hash = extended(hash, key.bytes[end]);
      mark(hash);
    }
    mark(ended(hash));
    std::uint32_t& latest = latest_[slot_of(hash)];
    entries_.push_back({hash, static_cast<std::uint32_t>(key.pattern), latest});
    latest = static_cast<std::uint32_t>(entries_.size() - 1);
  }
}

}  // namespace rx::tool
