"""The files that the book supplies to a reader's folder, page by page."""

from __future__ import annotations

import posixpath
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from ..pages.book import Book
from ..pages.page import Page
from ..pages.walk import Checkpoint
from ..repository import GIVEN_FILES, PROLOGUE, Tree, read_text
from ..running.bundles import tests_in
from ..running.includes import needed_by
from ..running.topics import is_public, source_of, topics_in

NOT_DUE = "tests/not_due.cmake"
# What every program needs of the given files, whatever the engine behind them.
PUBLIC_FILES = ("include/rx/regex.hpp", "src/regex.cpp")


def settings() -> Tree:
    """For git and for an editor. They are written once, and are then the reader's."""
    folder = Path(__file__).resolve().parents[2] / "starter"
    names = {".gitignore": "gitignore", "compile_flags.txt": "compile_flags.txt"}
    return {name: read_text(folder / file) for name, file in names.items()}


def after(book: Book, page: Page) -> Checkpoint:
    return with_build(book, page, book.walk(page.stage).after[page])


def before(book: Book, page: Page) -> Checkpoint:
    """Stage 1 takes nothing from the prologue."""
    point, previous = book.walk(page.stage).before[page], book.previous(page)
    return after(book, previous) if point.engine else with_build(book, page, point)


def with_build(book: Book, page: Page, point: Checkpoint) -> Checkpoint:
    """The prologue borrows stage 1's CMake files, as the same folder serves for both."""
    if page.stage != PROLOGUE:
        return point
    return replace(point, given=before(book, book.page("1.1")).given | point.given)


def due_at(point: Checkpoint, public_only: bool) -> dict[str, str]:
    return {
        topic: only
        for topic, only in point.due.items()
        if not public_only or is_public(topic, point.tree)
    }


def given_engine(point: Checkpoint) -> Tree:
    return {name: point.engine[name] for name in GIVEN_FILES if name in point.engine}


def given_files(point: Checkpoint, public_only: bool = False) -> Tree:
    listed = not_due(point, due_at(point, public_only))
    return point.given | given_engine(point) | {NOT_DUE: listed}


def not_due(point: Checkpoint, due: dict[str, str]) -> str:
    """Has ctest leave out what `check` does."""
    topics = [topic for topic in [*topics_in(point.given), "re2"] if topic not in due]
    tests = [
        test
        for topic, only in due.items()
        if only != "*"
        for test in tests_in(point.given[source_of(topic)], "*")
        if test not in tests_in(point.given[source_of(topic)], only)
    ]
    lines = "".join(f"\n  {test}" for test in tests)
    return (
        "# What is not due on your page. ./run check keeps this file up to date.\n"
        f"set(topics_not_due {' '.join(topics)})\nset(tests_not_due{lines})\n"
    )


@lru_cache(maxsize=1)
def versions(book: Book) -> dict[str, set[str]]:
    """Each text that some page gives under each name."""
    found: dict[str, set[str]] = {}
    for page in book.tutorial:
        for point in before(book, page), after(book, page):
            for public_only in False, True:
                for name, text in given_files(point, public_only).items():
                    found.setdefault(name, set()).add(text)
    return found


def within_reach(given: Tree, own: Tree) -> Tree:
    """The reader's files, with the given ones that they use. An engine of another design
    could not compile the rest."""
    tree, found = given | own, {}
    waiting = [*own, *PUBLIC_FILES]
    while waiting:
        name = waiting.pop()
        if name in tree and name not in found:
            found[name] = tree[name]
            waiting += [*needed_by(name, tree), posixpath.splitext(name)[0] + ".cpp"]
    return found


def out_of_place(point: Checkpoint, own: Tree) -> set[str]:
    """The given files that include a typed file which the reader does not have."""
    given = given_engine(point)
    surface = {name: given.get(name, "") for name in point.engine}
    present = given.keys() | own.keys()
    return {name for name in given if needed_by(name, surface).keys() - present}
