"""Prints diffs on a terminal."""

from __future__ import annotations

import os
import sys

from ..repository import GENERATED_FILES, GIVEN_FILES, Repository, Tree
from ..repository import engine_of, split_lines, stage_name
from .file_diff import FileDiff, changed_paths
from .listing import cut

COLOURS = {"+": "32", "-": "31", "@": "36", "=": "1"}


def show(line: str) -> None:
    """Prints a line in the colour that its first character calls for."""
    colour = COLOURS.get(line[:1])
    if colour and sys.stdout.isatty() and not os.environ.get("NO_COLOR"):
        line = f"\033[{colour}m{line}\033[0m"
    print(line)


def show_rows(
    diff: FileDiff, rows: set[int], typed: set[int], gone: str = "deleted"
) -> None:
    note = " (new file)" if diff.is_new else f" ({gone})" if diff.is_deleted else ""
    show(f"=== {diff.path}{note}: +{diff.count(rows, '+')} -{diff.count(rows, '-')}")
    for piece in cut(diff, rows, typed):
        show(f"@@ {piece.place} @@")
        for line in piece.lines:
            show(line)
    print()


def show_trees(
    old: Tree, new: Tree, paths: list[str], gone: str = "deleted"
) -> tuple[int, int]:
    """Prints the diffs of some files. Returns how many lines were added and removed."""
    added = removed = 0
    for path in paths:
        diff = FileDiff(path, old.get(path), new.get(path))
        show_rows(diff, diff.changed, set(), gone)
        added += diff.count(diff.changed, "+")
        removed += diff.count(diff.changed, "-")
    return added, removed


def show_stage(repository: Repository, stage: int, everything: bool) -> None:
    old, new = repository.before(stage), repository.stage(stage)
    if not everything:
        old, new = engine_of(old), engine_of(new)
    paths = changed_paths(old, new)
    named = [path for path in paths if not everything and path in GIVEN_FILES]
    shown = [path for path in paths if path not in named]
    added, removed = show_trees(old, new, shown)
    for path in named:
        kind = "generated" if path in GENERATED_FILES else "given"
        size = len(split_lines(new.get(path, "")))
        show(f"=== {path}: {size} lines, {kind}; --all shows it")
    name = stage_name(stage)
    print(f"{name} adds {added} lines and removes {removed}, in {len(shown)} files.")
