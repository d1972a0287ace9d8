/// @file
/// The whole public interface of the engine.
#pragma once

#include <cstddef>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

/// Everything in the engine.
namespace rx {

/// Choices about how a pattern is read and run.
struct Options {
  /// Letters match in any case, by Unicode's simple folding.
  bool ignore_case = false;
  /// The wildcard matches a newline too.
  bool dot_all = false;
  /// The textbook dialect: a dot spells concatenation, and parentheses only group.
  bool textbook = false;
};

#ifdef _LIBCPP_VERSION
// With libc++, a program that hid this type could not catch it from a shared library.
class [[gnu::visibility("default")]] SyntaxError;
#endif

/// A pattern that cannot be compiled. The message gives the cause, then any fix.
class SyntaxError : public std::runtime_error {
 public:
  /// Blames the byte at `offset` in the pattern.
  SyntaxError(const std::string& message, std::size_t offset)
      : std::runtime_error(message), offset_(offset) {}

  /// The byte at fault in the pattern.
  std::size_t offset() const noexcept { return offset_; }

 private:
  std::size_t offset_;
};

/// A part of a text that matched. It points into that text, which must outlive it.
struct Match {
  std::size_t begin = 0;  ///< The offset of its first byte.
  std::size_t end = 0;  ///< The offset just past its last byte.
  std::string_view text{};  ///< The bytes in between.
};

/// A `std::string`, or any other owner of a text, that is passed as a temporary.
template <typename Text>
concept Temporary =
    std::is_class_v<Text> && std::is_convertible_v<Text&, std::string_view> &&
    std::is_move_constructible_v<Text> &&
    !std::is_same_v<const Text, const std::string_view>;

struct Engine;

/// A match with its groups. The text must outlive it, unless that was a temporary.
class Captures {
 public:
  /// The number of groups in the pattern, plus one for the whole match.
  std::size_t size() const { return slots_.size() / 2; }

  /// Group `index`, unless it took no part or does not exist. 0 is the whole match.
  std::optional<Match> operator[](std::size_t index) const {
    if (index >= size() || slots_[2 * index] == std::string_view::npos) return {};
    const std::size_t begin = slots_[2 * index];
    const std::size_t end = slots_[2 * index + 1];
    return Match{begin, end, text_.substr(begin, end - begin)};
  }

  /// The group called `name`, unless it took no part or does not exist.
  std::optional<Match> operator[](std::string_view name) const;

 private:
  friend struct Searches;
  friend class Regex;
  template <typename>
  friend class Matches;
  std::string_view text_;
  std::shared_ptr<const void> owner_;  // of the text, if that was a temporary
  std::vector<std::size_t> slots_;
  std::shared_ptr<const std::vector<std::string>> names_;
};

/// The matches in a text, each found when it is asked for. Keeps its pattern alive.
template <typename Result>
class Matches {
 public:
  /// Walks the matches from left to right.
  class Iterator {
   public:
    using iterator_category = std::input_iterator_tag;  ///< For standard algorithms.
    using difference_type = std::ptrdiff_t;  ///< For standard algorithms.
    using value_type = Result;  ///< What each step gives: a Match or its Captures.
    using pointer = const value_type*;  ///< For standard algorithms.
    using reference = const value_type&;  ///< For standard algorithms.

    /// Equals end(). With `= default`, g++ would clear it in a much slower way.
    Iterator() noexcept {}  // NOLINT(modernize-use-equals-default)

    /// The current match.
    reference operator*() const { return current_; }
    /// The current match.
    pointer operator->() const { return &current_; }
    /// Finds the next match.
    Iterator& operator++();
    /// Finds the next match, and returns the iterator as it was.
    Iterator operator++(int) { return std::exchange(*this, std::next(*this)); }
    /// No two matches end at the same place, so the end tells them apart.
    bool operator==(const Iterator& other) const { return end_ == other.end_; }

   private:
    friend class Matches;
    const Engine* engine_ = nullptr;
    std::string_view text_;
    value_type current_;
    std::size_t end_ = std::string_view::npos;  // of the current match, if there is one
  };

  /// Finds the first match.
  Iterator begin() const {
    Iterator first;
    first.engine_ = engine_.get();
    first.text_ = text_;
    if constexpr (std::is_same_v<Result, Captures>) first.current_.owner_ = owner_;
    if (engine_) ++first;  // A range that was moved from is empty.
    return first;
  }

  /// What an iterator equals once the matches have run out.
  Iterator end() const { return {}; }

 private:
  friend class Regex;
  Matches(std::shared_ptr<const Engine> engine, std::string_view text,
          std::shared_ptr<const void> owner = {})
      : engine_(std::move(engine)), text_(text), owner_(std::move(owner)) {}

  std::shared_ptr<const Engine> engine_;
  std::string_view text_;
  std::shared_ptr<const void> owner_;  // of the text, if that was a temporary
};

/// A compiled pattern. Cheap to copy, and safe to use from many threads at once.
class Regex {
 public:
  /// Compiles `pattern`, or throws a SyntaxError.
  explicit Regex(std::string_view pattern, Options options = {});

  /// Compiles `pattern`, or returns the error: for programs built without exceptions.
  static std::variant<Regex, SyntaxError> try_compile(std::string_view pattern,
                                                      Options options = {});

  /// Shares the compiled pattern. A move does the same, so it leaves its source usable.
  Regex(const Regex&) = default;
  /// Shares the compiled pattern, as the copy constructor does.
  Regex& operator=(const Regex&) = default;

  /// Whether the pattern matches anywhere in `text`.
  bool is_match(std::string_view text) const;

  /// Whether the pattern can match the whole of `text`.
  bool full_match(std::string_view text) const;

  /// The leftmost match that begins at or after the byte `from`.
  std::optional<Match> find(std::string_view text, std::size_t from = 0) const;

  /// Every match, from left to right, without overlaps.
  Matches<Match> find_all(std::string_view text) const { return {engine_, text}; }

  /// The same in a temporary text, which the range keeps alive.
  template <Temporary Text>
  Matches<Match> find_all(Text&& text) const {
    const auto kept = std::make_shared<Text>(std::forward<Text>(text));
    return {engine_, *kept, kept};
  }

  /// Like find(), with the groups.
  std::optional<Captures> captures(std::string_view text, std::size_t from = 0) const;

  /// The same in a temporary text, which the result keeps alive.
  template <Temporary Text>
  std::optional<Captures> captures(Text&& text, std::size_t from = 0) const {
    const auto kept = std::make_shared<Text>(std::forward<Text>(text));
    std::optional<Captures> found = captures(*kept, from);
    if (found) found->owner_ = kept;
    return found;
  }

  /// Like find_all(), with the groups.
  Matches<Captures> captures_all(std::string_view text) const { return {engine_, text}; }

  /// The same in a temporary text, which the range and each Captures keep alive.
  template <Temporary Text>
  Matches<Captures> captures_all(Text&& text) const {
    const auto kept = std::make_shared<Text>(std::forward<Text>(text));
    return {engine_, *kept, kept};
  }

  /// `text` with every match replaced. In `replacement`, `$1`, `${1}` and `${name}` stand
  /// for groups and `$$` for a dollar; any other `$` throws `std::invalid_argument`.
  std::string replace_all(std::string_view text, std::string_view replacement) const;

  /// The same, but returns the error: for programs built without exceptions.
  std::variant<std::string, std::invalid_argument> try_replace_all(
      std::string_view text, std::string_view replacement) const;

 private:
  std::shared_ptr<const Engine> engine_;
};

}  // namespace rx
