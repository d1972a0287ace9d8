// A machine and its run, in plain terms that suit every stage.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace rx::drawing {

/// Thrown, with the limit's name, for what could not be read or would take too long.
class TooLarge : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class Anchor {
  text_start,
  line_start,
  resume,
  boundary,
  no_boundary,
  line_end,
  text_end,
};

/// An anchor, and how the pattern spells it.
struct Condition {
  Anchor anchor;
  std::string spelling;

  std::string meaning() const {
    switch (anchor) {
      case Anchor::text_start: return "the start of the text";
      case Anchor::line_start: return "the start of a line";
      case Anchor::resume: return "the start of the search";
      case Anchor::boundary: return "a word boundary";
      case Anchor::no_boundary: return "a place that is no word boundary";
      case Anchor::line_end: return "the end of a line";
      case Anchor::text_end: break;
    }
    return "the end of the text";
  }
};

/// A way out of a state. Accepting is one too.
struct Way {
  enum class Kind { consume, epsilon, accept };
  Kind kind = Kind::accept;
  std::size_t to = 0;
  /// The bytes of the pattern that it came from.
  std::size_t begin = 0;
  std::size_t end = 0;
  std::vector<Condition> anchors = {};
  /// The slots that it records: group n opens at 2n and closes at 2n + 1.
  std::vector<std::size_t> marks = {};
};

/// One thing that the runner did.
struct Move {
  enum class Kind {
    advance,  ///< It turned to `position`.
    start,  ///< A new thread starts in `state`.
    resume,  ///< It took up the thread that rested in `state`.
    take,  ///< The thread left `state` by `way`.
    refuse,  ///< The character does not fit `way`.
    block,  ///< An anchor of `way` does not hold.
    merge,  ///< A preferred thread has been in `state` at this position.
  };
  Kind kind = Kind::advance;
  std::size_t position = 0;
  std::size_t state = 0;
  std::size_t way = 0;
  /// Where the thread's match begins.
  std::size_t begin = 0;
  /// The byte offset in each slot, or `npos`. Valid only while the move is heard.
  std::span<const std::size_t> slots = {};
};

using Listener = std::function<void(const Move&)>;

/// A compiled pattern. States have the engine's numbers.
struct Description {
  /// Whether several states can be active at once.
  bool has_threads = false;
  std::size_t state_count = 0;
  std::size_t transition_count = 0;
  std::size_t start = 0;
  /// For group 1 and onwards: its name, or else its number.
  std::vector<std::string> groups;
  /// A state's ways out, in order of preference.
  std::function<std::vector<Way>(std::size_t state)> ways_from;
  /// Searches a text with the stage's own runner.
  std::function<void(std::string_view text, const Listener&)> run;
};

}  // namespace rx::drawing
