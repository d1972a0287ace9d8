// Just enough to write JSON. Each function returns finished JSON text.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "draw/model/characters.hpp"

namespace rx::drawing::json {

inline constexpr const char* null = "null";

inline std::string boolean(bool value) {
  return value ? "true" : "false";
}

inline std::string number(std::size_t value) {
  return std::to_string(value);
}

/// `text` must be valid UTF-8. The result holds no `<`, so it cannot end a script
/// element.
inline std::string string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\') quoted += '\\';
    if (byte < 0x20 || c == '<') {
      quoted.append("\\u00").append(hexadecimal(byte));
    } else {
      quoted += c;
    }
  }
  return quoted + '"';
}

inline std::string array(const std::vector<std::string>& values) {
  return '[' + join(values, ",") + ']';
}

template <typename Item, typename ToJson>
std::string array(const std::vector<Item>& items, const ToJson& to_json) {
  std::vector<std::string> values;
  values.reserve(items.size());
  for (const Item& item : items) values.push_back(to_json(item));
  return array(values);
}

inline std::string object(
    std::initializer_list<std::pair<std::string_view, std::string>> members) {
  std::string text = "{";
  for (const auto& [name, value] : members) {
    text.append(text.size() > 1 ? "," : "")
        .append(string(name))
        .append(":")
        .append(value);
  }
  return text + '}';
}

}  // namespace rx::drawing::json
