// Words and a table for a fingerprint, which the prefilter's view and Teddy's share.
#pragma once

#include <string>

#include "encore.hpp"

namespace rx::views {

/// A byte that is no visible ASCII character is shown as two hexadecimal digits.
inline std::string byte_label(char32_t byte) {
  if (byte == ' ') return "␣";
  if (!drawing::between(byte, '!', '~')) return drawing::hexadecimal(byte);
  return {static_cast<char>(byte)};
}

/// Such as "N n" or "0-9 a-z". A long list is cut short.
inline std::string bytes_label(const Bytes& bytes) {
  constexpr std::size_t most_items = 8;
  std::vector<std::string> items;
  for (char32_t first = 0; first < bytes.size(); ++first) {
    if (!bytes[first]) continue;
    char32_t last = first;
    while (last + 1 < bytes.size() && bytes[last + 1]) ++last;
    items.push_back(byte_label(first));
    // "@ A-Z" is easier to read than "@-Z".
    const bool is_before_a_run = first == '@' || first == '`' || first == '/';
    if (last < first + 2 || is_before_a_run) continue;
    items.back() += '-' + byte_label(last);
    first = last;
  }
  if (items.size() > most_items) {
    items.resize(most_items);
    items.back() = "…";
  }
  return drawing::join(items, " ");
}

/// The buckets in which some mask allows some byte.
inline unsigned buckets_of(const Fingerprint& fingerprint) {
  unsigned used = 0;
  for (const Mask& mask : fingerprint) {
    for (const Buckets buckets : mask.buckets) used |= buckets;
  }
  return used;
}

/// `buckets` in binary, with as many digits as `used` needs.
inline std::string binary(unsigned buckets, unsigned used) {
  std::string digits;
  do {
    digits.insert(digits.begin(), buckets % 2 == 1 ? '1' : '0');
    buckets /= 2;
    used /= 2;
  } while (used != 0);
  return digits;
}

inline std::string mask_part(std::size_t offset) {
  return "mask" + std::to_string(offset);
}

/// Draws a column for each mask, and a line for each bucket. Returns the next line.
inline std::size_t draw_masks(const Fingerprint& fingerprint, TablePicture& table) {
  table.name_lines(0, {"offset"});
  for (const Mask& mask : fingerprint) {
    table.draw({0, mask.offset + 1, figure(mask.offset), "ruler"});
  }
  const unsigned used = buckets_of(fingerprint);
  std::size_t line = 1;
  for (unsigned bucket = 1; bucket <= used; bucket *= 2) {
    if ((used & bucket) == 0) continue;
    table.name_lines(line, {used == 1 ? "mask" : "bucket " + binary(bucket, used)});
    for (const Mask& mask : fingerprint) {
      Bytes allowed;
      for (std::size_t byte = 0; byte < allowed.size(); ++byte) {
        allowed[byte] = (mask.buckets[byte] & bucket) != 0;
      }
      table.draw({line, mask.offset + 1, bytes_label(allowed)}, mask_part(mask.offset));
    }
    ++line;
  }
  return line;
}

/// Says why `machine` has no fingerprint.
[[noreturn]] inline void decline_fingerprint(const Machine& machine) {
  if (machine.has_epsilons)
    decline("this machine was too large to reduce, so it has no fingerprint");
  decline(
      "this pattern has no fingerprint, since a match can be empty; try a pattern "
      "that needs at least one character");
}

}  // namespace rx::views
