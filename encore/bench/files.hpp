// Reads a user's files for the benchmark.
#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace bench {

// Throws an error that names the file, if there is nothing to be had from it.
inline std::string read_file(const std::string& path) {
  if (!std::filesystem::exists(path)) throw std::runtime_error(path + " does not exist");
  if (std::filesystem::is_directory(path)) {
    throw std::runtime_error(path + " is a folder; name the files in it");
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  std::string text{std::istreambuf_iterator<char>(file), {}};
  if (text.empty()) throw std::runtime_error(path + " is empty");
  return text;
}

// The lines of `text`, without their line feeds.
inline std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t begin = 0, end = 0; begin < text.size(); begin = end + 1) {
    end = std::min(text.find('\n', begin), text.size());
    lines.push_back(text.substr(begin, end - begin));
  }
  return lines;
}

}  // namespace bench
