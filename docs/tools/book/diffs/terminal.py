"""Diffs as lines for a terminal."""

from __future__ import annotations

import os
import sys
from typing import Iterable, Iterator

from ..repository import Tree
from .file_diff import FileDiff
from .listing import cut

# By a line's first character.
COLOURS = {"+": "32", "-": "31", "~": "33", "@": "36", "=": "1", "#": "1;35"}


def coloured(line: str) -> str:
    colour = COLOURS.get(line[:1])
    if colour and sys.stdout.isatty() and not os.environ.get("NO_COLOR"):
        return f"\033[{colour}m{line}\033[0m"
    return line


def show(lines: Iterable[str]) -> None:
    for line in lines:
        print(coloured(line))


def state_of(diff: FileDiff, rows: set[int], typed: set[int]) -> str:
    """Whether some rows make a file, or take the last of it away."""
    if diff.is_new and not typed:
        return "new file"
    return "deleted" if diff.is_deleted and rows | typed == diff.changed else ""


def heading(diff: FileDiff, rows: set[int], state: str) -> str:
    note = f" ({state})" if state else ""
    return f"=== {diff.path}{note}: +{diff.count(rows, '+')} -{diff.count(rows, '-')}"


def lines_of(
    diff: FileDiff, rows: set[int], typed: set[int], gone: str = "deleted"
) -> Iterator[str]:
    yield heading(diff, rows, state_of(diff, rows, typed).replace("deleted", gone))
    for piece in cut(diff, rows, typed):
        yield f"@@ {piece.place} @@"
        yield from piece.lines
    yield ""


def lines_between(
    old: Tree, new: Tree, paths: list[str], gone: str = "deleted"
) -> Iterator[str]:
    for path in paths:
        diff = FileDiff(path, old.get(path), new.get(path))
        yield from lines_of(diff, diff.changed, set(), gone)
