"""The blocks that quote source files: listings, excerpts and given tables."""

from __future__ import annotations

import textwrap
from pathlib import Path

from ..diffs.file_diff import FileDiff
from ..diffs.listing import cut, fence_lines
from ..diffs.selection import select
from ..errors import BookError
from ..repository import GENERATED_FILES, read_text, split_lines
from .block import Block
from .book import Book
from .page import Directive, fence
from .walk import Step

LANGUAGES = {
    ".cpp": "cpp",
    ".hpp": "cpp",
    ".py": "python",
    ".js": "js",
    ".sh": "sh",
    ".patch": "diff",
}


def language_of(file: Path) -> str:
    return (
        "cmake" if file.name == "CMakeLists.txt" else LANGUAGES.get(file.suffix, "text")
    )


def step_of(book: Book, directive: Directive) -> Step:
    if not directive.page.number:
        raise BookError("only a page docs/tutorial/N-stage/K-slug.md can hold a listing")
    walk = book.walk(directive.page.stage)
    if directive in walk.errors:
        raise BookError(walk.errors[directive])
    return walk.steps[directive]


def listing(book: Book, directive: Directive) -> Block:
    page, step = directive.page, step_of(book, directive)
    diff = step.diff
    pieces = cut(diff, step.rows, step.typed)
    code = fence("diff", fence_lines(pieces))
    link = page.file_link(page.stage - diff.is_deleted, diff.path)
    if diff.is_deleted and step.rows | step.typed == diff.changed:
        return Block(f"{link}, delete this file:\n\n{code}")
    if diff.is_new and not step.typed:
        return Block(f"{link}, a new file:\n\n{code}")
    first = pieces[0]
    place = f"{first.preposition} `{first.name}`" if first.name else first.preposition
    return Block(f"{link}, {place}:\n\n{code}")


def given(book: Book, directive: Directive) -> Block:
    page, diff = directive.page, step_of(book, directive).diff
    link = page.file_link(page.stage, diff.path)
    if not diff.is_new:
        return Block(f"{link} has changed. Copy it, or let `./run check` update it.")
    kind = "generated" if diff.path in GENERATED_FILES else "given to you"
    return Block(
        f"{link} is {kind}, {len(diff.new.lines):,} lines of it. "
        "Copy it, or let `./run check` add it."
    )


def excerpt(book: Book, directive: Directive) -> Block:
    stage, path = directive.stage_and_word("path")
    root, page = book.repository.root, directive.page
    file = root / path if path.startswith("docs/") else book.repository.file(stage, path)
    if not file.is_file():
        raise BookError(f"there is no file {book.repository.name_of(file)}")
    text = read_text(file)
    diff = FileDiff(path, None, text)
    rows = select(diff, directive.lines, diff.changed)
    if not rows:
        raise BookError("the selectors leave no lines")
    lines: list[str] = []
    previous = min(rows)
    for index, line in enumerate(split_lines(text)):
        if index in rows and line.strip():
            skipped = range(previous + 1, index if lines else 0)
            if skipped:
                is_gap = not all(diff.is_blank(i) for i in skipped)
                lines.append(line[: -len(line.lstrip())] + "// ..." if is_gap else "")
            lines.append(line)
            previous = index
    code = fence(language_of(file), textwrap.dedent("\n".join(lines)).split("\n"))
    name = book.repository.name_of(file)
    return Block(f"From [`{name}`]({page.link_to(file)}):\n\n{code}")
