"""A diff's lines as HTML, with each changed line paired with the one that it replaces."""

from __future__ import annotations

import re
from difflib import SequenceMatcher
from html import escape
from itertools import groupby, zip_longest
from typing import Optional

from ..diffs.align import is_filler
from ..diffs.listing import Piece, cut
from ..pages.walk import Step
from .highlight import CPP, Marks, coloured, row, span

WORD = re.compile(r"\w+|\S")
# A line replaces another if their likeness, from 0 to 1, is above this.
ALIKE = 0.5
# The rows that stand on the left and on the right, when old and new are side by side.
Pair = tuple[Optional[int], Optional[int]]


def likeness(old: str, new: str) -> float:
    """The share of their characters that are in words which both have, in order."""
    a, b = WORD.findall(old), WORD.findall(new)
    blocks = SequenceMatcher(None, a, b, autojunk=False).get_matching_blocks()
    same = sum(len(word) for i, _, size in blocks for word in a[i:i + size])
    return 2 * same / max(sum(map(len, a + b)), 1)


def changed_words(old: str, new: str) -> tuple[Marks, Marks]:
    a, b = list(WORD.finditer(old)), list(WORD.finditer(new))
    matcher = SequenceMatcher(None, [w[0] for w in a], [w[0] for w in b], autojunk=False)
    runs = [run for run in matcher.get_opcodes() if run[0] != "equal"]
    return (
        [(a[i].start(), a[end - 1].end()) for _, i, end, _, _ in runs if i < end],
        [(b[j].start(), b[end - 1].end()) for _, _, _, j, end in runs if j < end],
    )


def paired(old: list[int], new: list[int], scores: dict[Pair, float]) -> list[Pair]:
    """The two lines that are most alike, and then likewise above and below them."""
    pairs = [(a, b) for a in old for b in new if (a, b) in scores]
    if not pairs:
        return list(zip_longest(old, new))
    a, b = max(pairs, key=lambda pair: scores[pair])
    i, j = old.index(a), new.index(b)
    above, below = (old[:i], new[:j]), (old[i + 1:], new[j + 1:])
    return [*paired(*above, scores), (a, b), *paired(*below, scores)]


class Rows:
    """The rows of one file, in a diff's order. Each also has its line in a grid of two
    columns, so that a style sheet can set old and new side by side."""

    def __init__(self, step: Step) -> None:
        self.step = step
        self.links: dict[int, str] = {}  # to what explains a row, as HTML
        self.notes: dict[int, str] = {}
        self.passing: set[int] = set()  # the added rows that do not stay
        self._line, self._link = 0, ""

    def html(self) -> list[str]:
        diff, rows = self.step.diff, []
        for piece in cut(diff, self.step.rows, self.step.typed):
            if diff.present(self.step.typed):
                rows.append(self._across(row("diff", f"@@ {piece.place} @@")))
            rows += self._piece(piece)
        return rows

    def _piece(self, piece: Piece) -> list[str]:
        lines, rows = dict(zip(piece.rows, piece.lines)), []
        for link, told in groupby(piece.rows, self._links_in(piece).get):
            rows += [self._across(link)] if link and link != self._link else []
            self._link = link or ""
            for is_changed, run in groupby(told, lambda index: index in self.step.rows):
                if is_changed:
                    rows += self._changes({index: lines[index] for index in run})
                else:
                    rows += [self._context(lines[index]) for index in run]
        return rows

    def _links_in(self, piece: Piece) -> dict[int, str]:
        """A link comes before the first telling line that its listing adds, and the other
        changed lines just above that. The first also comes before the context."""
        found: dict[int, str] = {}
        waiting, link = [], ""
        for index, line in zip(piece.rows, piece.lines):
            waiting.append(index)
            if line.startswith("+") and not is_filler(line[1:]):
                link = self.links.get(index, "")
            elif index in self.step.rows or not link:
                continue
            found |= dict.fromkeys(waiting, link)
            waiting = []
        link = link or next((self.links[i] for i in waiting if i in self.links), "")
        return found | dict.fromkeys(waiting, link)

    def _changes(self, lines: dict[int, str]) -> list[str]:
        old, new = ([i for i in lines if lines[i][0] == sign] for sign in "-+")
        scores: dict[Pair, float] = {
            (a, b): score
            for a in old
            for b in new
            if (score := likeness(lines[a][1:], lines[b][1:])) > ALIKE
        }
        html = {}
        for pair in paired(old, new, scores):
            self._line += 1
            texts = ["" if index is None else lines[index][1:] for index in pair]
            marks = changed_words(*texts) if pair in scores else ([], [])
            for index, own in zip(pair, marks):
                if index is not None:
                    html[index] = self._changed(index, lines[index], own)
        return [html[index] for index in lines]

    def _changed(self, index: int, line: str, marks: Marks) -> str:
        kind = "removed" if line[0] == "-" else "added"
        kind += " passing" * (index in self.passing)
        note = span("note", self.notes[index]) if index in self.notes else ""
        return (
            f'<span class="rx-row {kind}" style="--line:{self._line}">'
            f'{span("sign", line[0])}{coloured(line[1:], CPP, marks)}{note}\n</span>'
        )

    def _context(self, line: str) -> str:
        return self._across(row("diff", line or " "), f' data-text="{escape(line[1:])}"')

    def _across(self, html: str, attributes: str = "") -> str:
        self._line += 1
        return html.replace(">", f' style="--line:{self._line}"{attributes}>', 1)
