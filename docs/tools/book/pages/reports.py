"""What a writer asks while writing: what is left to list, and how big each page is."""

from __future__ import annotations

import re

from ..diffs.terminal import lines_of, show
from ..errors import BookError
from ..repository import GIVEN_FILES
from .book import Book
from .page import TOKEN, Page
from .pictures import PICTURE_KINDS
from .walk import Step, Walk


def show_todo(walk: Walk, paths: list[str]) -> None:
    """The stage's diff, with the lines that a listing already has shown as context."""
    for directive, error in walk.errors.items():
        print(f"{directive.place}: {error}")
    if strangers := [path for path in paths if path not in walk.diffs]:
        raise BookError(f"{walk.name} does not change {strangers[0]}")
    total = 0
    for path in paths or walk.diffs:
        rows = walk.untyped(path)
        if rows and path in GIVEN_FILES:
            print(f"=== {path}: needs <!-- given {path} -->\n")
        elif rows:
            show(lines_of(walk.diffs[path], rows, walk.typed[path]))
            total += len(rows)
    print(f"{walk.name}: {total} lines are in no listing yet")


def words_in(page: Page) -> int:
    prose = TOKEN.sub(lambda token: "word" if token["span"] else " ", page.text)
    return sum(
        any(c.isalnum() for c in word) for word in re.sub(r"\]\(\S+\)", "", prose).split()
    )


def lines_typed(step: Step) -> int:
    """Blank lines and comments do not count."""
    added = (step.diff.rows[index] for index in step.rows)
    lines = [row.text.strip() for row in added if row.sign == "+"]
    return sum(bool(line) and not line.startswith("//") for line in lines)


def show_statistics(book: Book, pages: list[Page]) -> None:
    print("| Page | Words | Lines typed | Listings | Longest | Pictures |")
    print("|---|--:|--:|--:|--:|--:|")
    for page in pages:
        steps = [
            step
            for directive in page.of_kind("listing")
            if (step := book.walk(page.stage).steps.get(directive))
        ]
        images = len(page.of_kind(*PICTURE_KINDS)) + TOKEN.sub("", page.text).count("![")
        cells = [
            f"{page.number} {page.title}".strip(),
            words_in(page),
            sum(map(lines_typed, steps)),
            len(steps),
            max((step.size for step in steps if not step.diff.is_deleted), default=0),
            images,
        ]
        print("| " + " | ".join(map(str, cells)) + " |")
