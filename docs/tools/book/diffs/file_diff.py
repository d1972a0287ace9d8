"""The diff of one file, and the file as it stands when part of that diff is typed."""

from __future__ import annotations

from functools import lru_cache
from itertools import groupby

from ..repository import Tree, join_lines, split_lines
from .align import align
from .outline import Definition, Outline


@lru_cache(maxsize=1000)
def outline_of(text: str) -> Outline:
    """One diff's new version is usually the next one's old."""
    return Outline(split_lines(text))


class FileDiff:
    """Rows are known by their index. `typed` is always a set of changed rows."""

    def __init__(self, path: str, old: str | None, new: str | None) -> None:
        self.path = path
        self.is_new, self.is_deleted = old is None, new is None
        self.old, self.new = outline_of(old or ""), outline_of(new or "")
        self.rows = align(self.old, self.new)
        self.changed = {i for i, row in enumerate(self.rows) if row.sign != " "}
        self.old_rows = [i for i, row in enumerate(self.rows) if row.old is not None]
        self.new_rows = [i for i, row in enumerate(self.rows) if row.new is not None]

    def sides(self) -> list[tuple[Outline, list[int]]]:
        """Each version, with the row of each of its lines."""
        return [(self.new, self.new_rows), (self.old, self.old_rows)]

    def locate(self, index: int) -> tuple[Outline, list[int], int]:
        """The newest version that has a row, that version's rows, and the row's line."""
        row = self.rows[index]
        if row.new is not None:
            return self.new, self.new_rows, row.new
        assert row.old is not None
        return self.old, self.old_rows, row.old

    def around(self, index: int) -> list[Definition]:
        outline, _, line = self.locate(index)
        return outline.around(line)

    def is_blank(self, index: int) -> bool:
        return not self.rows[index].text.strip()

    def hunks(self) -> list[list[int]]:
        runs = groupby(range(len(self.rows)), lambda index: index in self.changed)
        return [list(run) for is_changed, run in runs if is_changed]

    def present(self, typed: set[int]) -> list[int]:
        """The rows that the reader's file holds."""
        return [
            i
            for i, row in enumerate(self.rows)
            if row.sign == " " or (row.sign == "+") == (i in typed)
        ]

    def text(self, typed: set[int]) -> str:
        return join_lines([self.rows[i].text for i in self.present(typed)])

    def count(self, rows: set[int], sign: str) -> int:
        return sum(self.rows[i].sign == sign for i in rows)


def changed_paths(old: Tree, new: Tree) -> list[str]:
    """Each header comes just before its source file."""
    paths = [path for path in old.keys() | new.keys() if old.get(path) != new.get(path)]
    return sorted(paths, key=lambda path: path.replace(".hpp", ".a"))


def diffs_between(old: Tree, new: Tree) -> list[FileDiff]:
    return [FileDiff(p, old.get(p), new.get(p)) for p in changed_paths(old, new)]


def size_of(diffs: list[FileDiff]) -> tuple[int, int]:
    """How many lines they add, and how many they remove."""
    added, removed = (sum(d.count(d.changed, sign) for d in diffs) for sign in "+-")
    return added, removed
