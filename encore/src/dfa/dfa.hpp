/// @file
/// A lazy DFA: it remembers each step that the runner would take, so that the next time
/// the step is one look in a table. Covered by dfa_test.cpp.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "dfa/alphabet.hpp"
#include "dfa/walk.hpp"
#include "machine/machine.hpp"

namespace rx {

/// A state of the DFA: a row of its table, which has a column for each symbol.
using Row = std::uint16_t;

/// What one symbol does to one row.
struct Step {
  /// The bits of `flags`.
  enum Flag : std::uint16_t {
    unknown = 1 << 0,  ///< Not worked out yet.
    matched = 1 << 1,  ///< A match ends just before the symbol.
    done = 1 << 2,  ///< No thread is left, and none will start.
    idle = 1 << 3,  ///< No thread is left, but one will start.
    fresh = 1 << 4,  ///< The eldest threads are now those that began at this symbol.
    younger = 1 << 5,  ///< The best match so far began later than the eldest threads.
    thrashing = 1 << 6,  ///< The DFA forgets faster than it pays to remember.
  };

  std::uint16_t flags = unknown;  ///< What happens on the way.
  Row next = 0;  ///< The row that it leads to.
};

/// The steps of one machine, as far as they are known.
class Dfa {
 public:
  /// Which matches to look for.
  enum class Goal : std::uint8_t {
    Leftmost,  ///< The preferred one that begins here or later.
    Anchored,  ///< The preferred one that begins here.
    Longest,  ///< Every one that begins here.
  };

  /// Remembers steps in about `budget` bytes, and forgets them all when that is full.
  Dfa(const Machine& machine, const Alphabet& alphabet, std::size_t budget);

  /// The row from which to set out after a character of the kind `before`.
  Row start(Goal goal, CharKind before, bool at_resume) {
    std::optional<Row>& row = starts_[std::size_t(goal)][std::size_t(before)][at_resume];
    if (!row) row = add_start(goal, before, at_resume);
    return *row;
  }

  /// The table's columns: the step from a row is `columns()[symbol][row]`.
  const std::vector<Step>* columns() const { return columns_.data(); }

  /// Works out an unknown step. Afterwards the only row still sure to be valid is its
  /// `next`. `covered` counts the bytes read that add_mileage() has yet to hear of.
  Step learn(Row row, Symbol symbol, std::size_t covered);

  /// The number of bytes that all its searches have covered.
  std::size_t mileage() const { return mileage_; }
  /// Adds to that number.
  void add_mileage(std::size_t bytes) { mileage_ += bytes; }

  /// The memory that it has used since it last forgot, in bytes.
  std::size_t bytes() const { return bytes_; }

 private:
  // All that the runner knows between two characters, short of positions.
  struct Key {
    std::vector<StateId> threads{};
    std::size_t eldest = 0;  // how many of them, at the front, began first and together
    Goal goal = Goal::Leftmost;
    CharKind before = CharKind::Other;
    bool at_resume = false;
    bool younger = false;

    bool operator<(const Key& other) const;
  };

  Row add_start(Goal goal, CharKind before, bool at_resume);
  Row row_of(Key key);
  std::uint16_t step(const Key& key, Symbol symbol, Key& next);
  const State& ways_from(StateId state, Symbol symbol);
  bool move(const State& state, char32_t character, Anchors anchors, Key& next);
  void forget();

  const Machine& machine_;
  const Alphabet& alphabet_;
  std::size_t budget_;
  std::size_t bytes_ = 0;
  std::size_t mileage_ = 0;
  std::size_t mileage_when_empty_ = 0;
  std::vector<std::vector<Step>> columns_;
  std::map<Key, Row> rows_;
  std::vector<const Key*> keys_;  // by row
  std::array<std::array<std::array<std::optional<Row>, 2>, 4>, 3> starts_{};
  std::map<Symbol, State> openings_;
  std::vector<bool> claimed_;  // by state of the machine, during one step
  Walk walk_{machine_};
};

}  // namespace rx
