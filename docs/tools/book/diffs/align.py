"""Lines up two versions of a C++ file as a person would.

A line matches only within the same definition, and a closing brace only where the line
that opened it matches. So a new function is one run of added lines, and a reader can type
the changes to one function without those to its neighbours.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import groupby
from typing import Iterator

from .outline import Definition, Outline

# The definitions around a line, outermost first, under names that both versions share.
Owner = tuple[str, ...]


@dataclass(frozen=True)
class Row:
    """A line of a diff, with its index in each version that has it."""

    text: str
    old: int | None
    new: int | None

    @property
    def sign(self) -> str:
        return "+" if self.old is None else "-" if self.new is None else " "


@lru_cache(maxsize=1000)
def align(old: Outline, new: Outline) -> list[Row]:
    return Aligner(old, new).rows()


@lru_cache(maxsize=None)
def is_filler(text: str) -> bool:
    """Whether a line says too little to show that two places are the same place."""
    return re.fullmatch(r"\s*(\}[\s});,]*(else \{)?(//.*)?)?", text) is not None


def telling_lines(outline: Outline, definition: Definition) -> list[str]:
    lines = outline.lines[definition.first:definition.last + 1]
    return [line for line in lines if not is_filler(line)]


def likeness(a: Definition, old: list[str], b: Definition, new: list[str]) -> float:
    """Over 0.6 when `b` can pass for a later version of `a`, given their lines."""
    if a.depth != b.depth:
        return 0
    if old and set(old).isdisjoint(new):  # Most pairs, and quick to see.
        return a.name == b.name
    return (a.name == b.name) + SequenceMatcher(None, old, new).ratio()


def owners(old: Outline, new: Outline) -> tuple[list[Owner], list[Owner]]:
    """Each line's owner, with definitions paired by name and then by content."""
    before = [(a, telling_lines(old, a)) for a in old.definitions]
    after = [(b, telling_lines(new, b)) for b in new.definitions]
    scores = [
        (-likeness(*a, *b), i, j)
        for i, a in enumerate(before)
        for j, b in enumerate(after)
    ]
    partner: dict[int, int] = {}
    for score, i, j in sorted(scores):
        if -score > 0.6 and i not in partner and j not in partner.values():
            partner[i] = j

    def spread(outline: Outline, labels: list[str]) -> list[Owner]:
        result: list[Owner] = [()] * len(outline.lines)
        for definition, label in zip(outline.definitions, labels):
            for line in range(definition.first, definition.last + 1):
                result[line] += (label,)
        return result

    old_labels = [str(partner.get(i, f"old {i}")) for i in range(len(old.definitions))]
    new_labels = [str(j) for j in range(len(new.definitions))]
    return spread(old, old_labels), spread(new, new_labels)


class Aligner:
    def __init__(self, old: Outline, new: Outline) -> None:
        self.old, self.new = old, new
        self.old_owners, self.new_owners = owners(old, new)
        self.matches: dict[int, int] = {}

    def rows(self) -> list[Row]:
        self._match_telling_lines()
        self._match_closers()
        self._match_edges()
        self._match_spacing()
        rows = []
        for removed, added in self._gaps():
            rows += self._interleave(list(removed), list(added), 0)
            if removed.stop < len(self.old.lines):
                rows.append(Row(self.old.lines[removed.stop], removed.stop, added.stop))
        return rows

    def _gaps(self) -> Iterator[tuple[range, range]]:
        """The unmatched lines before each match, and those after the last."""
        i = j = 0
        end = (len(self.old.lines), len(self.new.lines))
        for next_i, next_j in [*sorted(self.matches.items()), end]:
            yield range(i, next_i), range(j, next_j)
            i, j = next_i + 1, next_j + 1

    def _match_telling_lines(self) -> None:
        """Matches the longest common runs first, leaving out braces and blank lines."""
        olds = [i for i, text in enumerate(self.old.lines) if not is_filler(text)]
        news = [j for j, text in enumerate(self.new.lines) if not is_filler(text)]
        matcher = SequenceMatcher(
            None,
            [(self.old_owners[i], self.old.lines[i]) for i in olds],
            [(self.new_owners[j], self.new.lines[j]) for j in news],
            autojunk=False,
        )
        for i, j, size in matcher.get_matching_blocks():
            self.matches.update(zip(olds[i:i + size], news[j:j + size]))

    def _match_closers(self) -> None:
        for removed, added in self._gaps():
            floor = added.start
            for i in removed:
                for j in range(floor, added.stop):
                    if self._same(i, j) and self._close_the_same_block(i, j):
                        self.matches[i], floor = j, j + 1
                        break

    def _close_the_same_block(self, i: int, j: int) -> bool:
        if i not in self.old.opener or j not in self.new.opener:
            return False
        if self.matches.get(self.old.opener[i]) == self.new.opener[j]:
            return True
        return any(d.last == i for d in self.old.definitions) and any(
            d.last == j for d in self.new.definitions
        )

    def _match_edges(self) -> None:
        """Grows each matched run over the blank lines and spare braces beside it."""
        for removed, added in self._gaps():
            for olds, news in (removed, added), (removed[::-1], added[::-1]):
                for i, j in zip(olds, news):
                    if not self._may_join(i, j):
                        break
                    self.matches[i] = j

    def _match_spacing(self) -> None:
        """Keeps the blank line above a definition when new ones are put before it."""
        for removed, added in self._gaps():
            texts = [self.old.lines[i] for i in removed]
            if added and texts[:1] == [""] == [self.new.lines[added[-1]]]:
                if all(text.lstrip().startswith("//") for text in texts[1:]):
                    self.matches[removed[0]] = added[-1]
            elif texts == [""]:  # New lines stand on both sides of it.
                for j in [j for j in added if self._same(removed[0], j)][:1]:
                    self.matches[removed[0]] = j

    def _may_join(self, i: int, j: int) -> bool:
        taken = self.matches.values()
        if i in self.matches or j in taken or not self._same(i, j):
            return False
        return (
            self.old.opener.get(i) not in self.matches
            and self.new.opener.get(j) not in taken
        )

    def _same(self, i: int, j: int) -> bool:
        return (
            self.old.lines[i] == self.new.lines[j]
            and self.old_owners[i] == self.new_owners[j]
        )

    def _interleave(self, removed: list[int], added: list[int], depth: int) -> list[Row]:
        """Orders a gap so that a definition's old lines stand beside its new ones."""
        olds = grouped(removed, self.old_owners, depth, "old")
        news = grouped(added, self.new_owners, depth, "new")
        if olds and news and self._goes_on(olds[-1], depth):
            # These lines head a definition that survives, so they stay with it.
            if olds[-1][0] != news[-1][0]:
                news.append((olds[-1][0], []))
        matcher = SequenceMatcher(None, [g[0] for g in olds], [g[0] for g in news])
        rows = []
        for kind, i, i_end, j, j_end in matcher.get_opcodes():
            if kind == "equal":
                for old, new in zip(olds[i:i_end], news[j:j_end]):
                    rows += self._interleave(old[1], new[1], depth + 1)
                continue
            rows += [Row(self.old.lines[n], n, None) for g in olds[i:i_end] for n in g[1]]
            rows += [Row(self.new.lines[n], None, n) for g in news[j:j_end] for n in g[1]]
        return rows

    def _goes_on(self, group: tuple[str, list[int]], depth: int) -> bool:
        label, lines = group
        following = self.old_owners[lines[-1] + 1:lines[-1] + 2]
        return any(owner[depth:depth + 1] == (label,) for owner in following)


def grouped(
    lines: list[int], owner: list[Owner], depth: int, nobody: str
) -> list[tuple[str, list[int]]]:
    """Runs of lines with one owner at `depth`; `nobody` labels those without."""

    def label(line: int) -> str:
        return owner[line][depth] if depth < len(owner[line]) else nobody

    return [(name, list(run)) for name, run in groupby(lines, label)]
