"""The picture that opens a stage's diff: the engine's parts, and which have changed."""

from __future__ import annotations

import re
from html import escape

from ..changes.lessons import Part
from ..diffs.file_diff import FileDiff, size_of
from ..repository import Tree
from .addresses import lesson_anchor
from .highlight import span

# Each box: its name, what it hands on, and its files. A file is in the first that fits.
STEPS = (
    ("Lexer", "tokens", r"src/syntax/lexer\."),
    ("Parser", "tree", r"src/syntax/(parser|tree)\."),
    ("Compiler", "machine", r"src/machine/compiler\."),
    ("Reducer", "machine", r"src/machine/(closure|reducers|trie)\."),
    ("Runner", "", r"src/match/(runner|slots)\."),
)
FAST_PATHS = r"src/(fast_paths|searcher|machine/first|dfa|captures|prefilter)\b"


def size(added: int, removed: int) -> str:
    return f"{span('plus', f'+{added}')}&nbsp;{span('minus', f'−{removed}')}"


def pipeline(engine: Tree, diffs: list[FileDiff], parts: list[Part]) -> str:
    """`diffs` are the stage's, of the typed files."""
    left = set(engine) | {diff.path for diff in diffs}

    def box(name: str, files: str, kind: str, output: str = "") -> str:
        paths = {path for path in left if re.match(files, path)}
        left.difference_update(paths)
        state, words = ("same", "unchanged") if paths else ("absent", "not yet")
        if changed := [diff for diff in diffs if diff.path in paths]:
            own = {diff.path for diff in changed}
            pages = dict.fromkeys(part.page for part in parts if part.path in own)
            links = " ".join(
                f'<a href="#{lesson_anchor(page)}" title="{escape(page.title)}">'
                f"{page.number}</a>"
                for page in pages
            )
            state, words = "changed", f"{size(*size_of(changed))}</span><span>{links}"
        arrow = f'<span class="rx-arrow">{output}</span>' if output else ""
        return (
            f'<div role="listitem" class="rx-box {kind} {state}"><b>{name}</b>'
            f"<span>{words}</span>{arrow}</div>"
        )

    boxes = [box(name, files, "step", output) for name, output, files in STEPS]
    fast_paths = box("Fast paths", FAST_PATHS, "aside")
    shared = box("What the parts share", "", "shared")
    return (
        f'<figure class="rx-drawing"><div role="list" class="rx-pipeline">'
        f"{''.join(boxes)}{shared}{fast_paths}</div>"
        "<figcaption>A pattern goes in at the lexer, and the runner finds its matches. "
        "The parts share such things as sets and the machine itself. Each box that this "
        "stage changes is coloured, with its lines and its lessons.</figcaption></figure>"
    )
