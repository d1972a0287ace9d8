// Notes on a pattern that is valid, but is unlikely to mean what its writer meant. A note
// changes no answer. Tested in tests/notes_test.cpp.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "notes/pattern.hpp"

namespace rx::tool {

struct Note {
  std::string words;  ///< The cause, then the spelling to use.
  std::size_t offset;  ///< The byte of the pattern that it is about.

  /// The words, and on two more lines `pattern` and a caret.
  std::string shown(std::string_view pattern) const;
};

/// The first place of each kind, from left to right.
std::vector<Note> notes_on(const Pattern& pattern);

/// On `\|` and its like, which are operators to plain grep. They are often meant as
/// characters, so this is for a search that found nothing.
std::optional<Note> basic_syntax_note(const Pattern& pattern);

/// On a pattern that is laid out over several lines, which explains all else in it.
std::optional<Note> free_spacing_note(const Pattern& pattern);

/// On a backslash in `replacement`, into which the note's offset points.
std::optional<Note> replacement_note(const Pattern& pattern,
                                     std::string_view replacement);

// The parts of notes_on, one for each file of this folder.
void note_characters(const Pattern& pattern, std::vector<Note>& notes);
void note_brackets(const Pattern& pattern, std::vector<Note>& notes);
void note_groups(const Pattern& pattern, std::vector<Note>& notes);
void note_anchors(const Pattern& pattern, std::vector<Note>& notes);

}  // namespace rx::tool
