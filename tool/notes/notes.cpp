#include "notes/notes.hpp"

#include <algorithm>

#include "display/caret.hpp"

namespace rx::tool {

std::string Note::shown(std::string_view pattern) const {
  std::string text = words + "\n" + caret_display(pattern, offset);
  text.pop_back();
  return text;
}

std::vector<Note> notes_on(const Pattern& pattern) {
  if (const std::optional<Note> note = free_spacing_note(pattern)) return {*note};
  std::vector<Note> notes;
  note_characters(pattern, notes);
  note_brackets(pattern, notes);
  note_groups(pattern, notes);
  note_anchors(pattern, notes);
  std::sort(notes.begin(), notes.end(),
            [](const Note& a, const Note& b) { return a.offset < b.offset; });
  return notes;
}

}  // namespace rx::tool
