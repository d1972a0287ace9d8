// What the playground asks of a stage. engine.cpp is compiled once for each, and the rest
// of this folder once for all.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "draw/model/description.hpp"
#include "record/scene.hpp"

namespace rx::playground {

struct Request {
  std::string pattern;
  std::string text;
  /// Names such as "ignore-case", with commas between. A stage ignores those it lacks.
  std::string options;
};

/// Bytes of the pattern or the text.
struct Stretch {
  std::size_t begin = 0;
  std::size_t end = 0;
};

struct Lexeme {
  std::string_view kind;
  Stretch place;
};

/// Why a valid pattern may not mean what was meant.
struct Remark {
  std::string words;
  std::size_t offset;
};

/// How the stage reads a pattern.
struct Reading {
  std::vector<Lexeme> tokens;
  std::string tree;
  std::optional<std::string> postfix;
};

/// A match, then each of its groups.
using Found = std::vector<std::optional<Stretch>>;

// Each of these throws `SyntaxError`.
Reading read(const Request& request);
std::vector<Remark> notes(const Request& request);
drawing::Description describe(const Request& request);
void find_all(const Request& request, const std::function<void(const Found&)>& report);
/// Throws `TooLarge` too. The stage must have a view of that name.
views::Scene record(const Request& request, std::string_view view);

}  // namespace rx::playground
