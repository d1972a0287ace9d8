// Anchors that cannot hold where they stand.
#include <algorithm>
#include <optional>

#include "notes/notes.hpp"

namespace rx::tool {
namespace {

using drawing::Anchor;

constexpr char32_t last_character = 0x10FFFF;

bool contains(const Ranges& set, char32_t character) {
  return std::any_of(set.begin(), set.end(), [&](Range range) {
    return range.first <= character && character <= range.last;
  });
}

// Whether a set was written to hold letters beyond ASCII. Those that hold nearly
// everything, as . and \S do, were not; nor were s and k, which two such letters fold to.
bool has_foreign_letters(const Ranges& set, const Ranges& letters) {
  if (contains(set, last_character)) return false;
  return std::any_of(set.begin(), set.end(), [&](Range range) {
    const bool folded =
        range.first == range.last && (range.last == 0x17F || range.last == 0x212A);
    const auto next = std::partition_point(
        letters.begin(), letters.end(),
        [&](Range each) { return each.last < std::max<char32_t>(range.first, 0x80); });
    return !folded && next != letters.end() && next->first <= range.last;
  });
}

// What can stand at one end of a node's match.
struct End {
  std::optional<std::size_t> boundary;  // the offset of a \b or \B
  bool foreign = false;

  void add(const End& other) {
    if (!boundary) boundary = other.boundary;
    foreign |= other.foreign;
  }
};

struct Ends {
  End first{};
  End last{};
  bool optional = false;  // so that what stands on its two sides can meet
};

std::optional<std::size_t> boundary_beside_foreign_letter(const Syntax& syntax) {
  const Ranges letters = read_syntax(R"(\pL)", {}).nodes.front().set;
  std::vector<Ends> all;  // For each node. Children come before their parent.
  for (const Node& node : syntax.nodes) {
    Ends ends{.optional =
                  node.kind == Node::Kind::sequence || node.kind == Node::Kind::empty};
    if (node.anchor == Anchor::boundary || node.anchor == Anchor::no_boundary) {
      ends.first.boundary = node.span.begin;
    }
    ends.first.foreign = has_foreign_letters(node.set, letters);
    ends.last = ends.first;
    for (const NodeId id : node.children) {
      const Ends& child = all[id];
      const bool in_turn = node.kind == Node::Kind::sequence;
      if (in_turn && ends.last.boundary && child.first.foreign) return ends.last.boundary;
      if (in_turn && ends.last.foreign && child.first.boundary)
        return child.first.boundary;
      if (!in_turn || ends.optional) ends.first.add(child.first);
      if (in_turn && !child.optional) ends.last = {};
      ends.last.add(child.last);
      ends.optional =
          in_turn ? ends.optional && child.optional : ends.optional || child.optional;
    }
    ends.optional |= node.kind == Node::Kind::repeat && node.min == 0;
    all.push_back(ends);
  }
  return std::nullopt;
}

// The set whose character must come first, or last, in a match of `node`, if that is
// plain.
const Ranges* set_at_end(const Syntax& syntax, const Node* node, bool first) {
  while (!node->children.empty() && node->kind != Node::Kind::branch) {
    if (node->kind == Node::Kind::repeat && node->min == 0) return nullptr;
    node = &syntax.nodes[first ? node->children.front() : node->children.back()];
  }
  return node->kind == Node::Kind::set ? &node->set : nullptr;
}

// Whether `anchor` can never hold with a character of `set` before it, or after it.
bool rules_out(const Node& anchor, const Ranges* set, bool before) {
  if (set == nullptr) return false;
  const Anchor of_text = before ? Anchor::text_start : Anchor::text_end;
  const Anchor of_line = before ? Anchor::line_start : Anchor::line_end;
  return anchor.anchor == of_text || (anchor.anchor == of_line && !contains(*set, '\n'));
}

std::string remedy(std::string_view pattern, const std::string& mark, const Ranges& set) {
  if (pattern.starts_with('/') && contains(set, '/')) {
    return "write the pattern without the slashes around it";
  }
  if (contains(set, '\n')) return "for the ends of lines, write ^ and $ after (?m)";
  if (mark.size() > 1) return "move it or remove it";
  return "write \\" + mark + " to match the character";
}

std::optional<Note> note_if_stranded(const Pattern& pattern, NodeId id, NodeId neighbour,
                                     bool before) {
  const Node& anchor = pattern.syntax.nodes[id];
  if (!anchor.anchor) return std::nullopt;
  const Ranges* set =
      set_at_end(pattern.syntax, &pattern.syntax.nodes[neighbour], !before);
  if (!rules_out(anchor, set, before)) return std::nullopt;
  const std::string mark(anchor.span.of(pattern.text));
  return Note{"this " + mark + " can never hold, since a character must come " +
                  (before ? "before it; " : "after it; ") +
                  remedy(pattern.text, mark, *set),
              anchor.span.begin};
}

std::optional<Note> stranded_anchor_note(const Pattern& pattern) {
  for (const Node& node : pattern.syntax.nodes) {
    if (node.kind != Node::Kind::sequence) continue;
    for (std::size_t index = 1; index < node.children.size(); ++index) {
      const NodeId left = node.children[index - 1];
      const NodeId right = node.children[index];
      if (auto note = note_if_stranded(pattern, right, left, true)) return note;
      if (auto note = note_if_stranded(pattern, left, right, false)) return note;
    }
  }
  return std::nullopt;
}

}  // namespace

void note_anchors(const Pattern& pattern, std::vector<Note>& notes) {
  if (const std::optional<Note> note = stranded_anchor_note(pattern))
    notes.push_back(*note);
  const auto is_boundary = [](const Spelling& token) {
    return token.text == R"(\b)" || token.text == R"(\B)";
  };
  if (std::none_of(pattern.tokens.begin(), pattern.tokens.end(), is_boundary)) return;
  if (const auto offset = boundary_beside_foreign_letter(pattern.syntax)) {
    notes.push_back(
        {R"(\b knows only ASCII, so a letter such as é is no part of a word to )"
         R"(it; write (?:^|\PL) before the word and (?:\PL|$) after, or use )"
         "rx grep -w",
         *offset});
  }
}

}  // namespace rx::tool
