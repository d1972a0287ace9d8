// All that the rx command knows of an engine. The command includes none of the engine's
// headers, so it is compiled once. Each stage's own tool/ defines the four things that
// are declared at the end of this file, and is linked with it.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "stage/description.hpp"
#include "stage/syntax.hpp"

namespace rx::tool {

/// The options of the last stage. An earlier one ignores those that it lacks.
struct Options {
  bool ignore_case = false;
  bool dot_all = false;
  bool textbook = false;
  bool multiline = false;
  bool reduce_epsilons = true;
  bool fast_paths = true;
};

/// The engine has refused a pattern.
class BadPattern : public std::runtime_error {
 public:
  BadPattern(const std::string& cause, std::string_view pattern, std::size_t offset)
      : std::runtime_error(cause), pattern(pattern), offset(offset) {}

  std::string pattern;
  std::size_t offset;  ///< The byte at fault.
};

struct Match {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string_view text;
};

/// A match, and then each of its groups, of which some may have taken no part.
using Captures = std::vector<std::optional<Match>>;

/// A compiled pattern. Each call means what it does in rx/regex.hpp.
class Regex {
 public:
  virtual ~Regex() = default;

  virtual bool is_match(std::string_view text) const = 0;
  virtual bool full_match(std::string_view text) const = 0;
  virtual std::optional<Match> find(std::string_view text, std::size_t from) const = 0;
  virtual void find_all(std::string_view text,
                        const std::function<void(const Match&)>& report) const = 0;

  // A stage without groups leaves the rest as they are.
  virtual std::optional<Captures> captures(std::string_view text, std::size_t from) const;
  virtual void captures_all(std::string_view text,
                            const std::function<void(const Captures&)>& report) const;
  /// The groups of a match of the whole of `text`, which must have one.
  virtual Captures full_captures(std::string_view text) const;
  virtual std::string replace_all(std::string_view text,
                                  std::string_view replacement) const;
};

using SharedRegex = std::shared_ptr<const Regex>;

enum class Format { text, dot, mermaid, svg, html };

/// Which engine this is.
struct Stage {
  int number;  ///< From 1 to 6, or 7 for the encore.
  /// What `rx draw --dfa` prints, for the engine that has a DFA.
  std::string (*draw_dfa)(std::string_view pattern, std::optional<std::string_view> text,
                          const Options& options, Format format) = nullptr;
};

extern const Stage this_stage;

// Each of these throws a BadPattern.
SharedRegex compile_regex(std::string_view pattern, const Options& options);
Syntax read_syntax(std::string_view pattern, const Options& options);
drawing::Description describe(std::string_view pattern, const Options& options);

}  // namespace rx::tool
