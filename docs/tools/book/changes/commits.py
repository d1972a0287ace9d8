"""The commits of the engine's history: what each holds, and what it says."""

from __future__ import annotations

import re
import textwrap
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Iterator

from ..diffs.file_diff import changed_paths
from ..pages.book import Book
from ..pages.page import Page
from ..pages.summaries import before_and_after, paragraphs_of
from ..pages.walk import Walk
from ..reader import given
from ..repository import COMMAND, GENERATED_FILES, GIVEN_FILES, PROLOGUE, Tree
from ..repository import engine_of, given_of, is_engine, read_tree
from .lessons import Part, parts_by_lesson

BOOK = "The rx book"
WIDTH = 72
ATTRIBUTES = "* -text\n*.cpp diff=cpp\n*.hpp diff=cpp\n" + "".join(
    f"{path} -diff linguist-generated\n" for path in GENERATED_FILES
)
TOOL_BUILD = "tool/CMakeLists.txt"
MATCH_ALONE = 'set(places "") # Until the stage is whole, rx has `match` alone.'


@dataclass(frozen=True)
class Commit:
    author: str  # git blame shows this beside each line
    message: str
    tree: Tree
    tags: list[str] = field(default_factory=list)


def commits(book: Book) -> Iterator[Commit]:
    """For each page: what it gives, if anything, and then what it has the reader type."""
    top = given.settings() | read_tree(Path(__file__).with_name("top"), (".",))
    top[".gitattributes"] = ATTRIBUTES
    opening = message("Begin the history of rx", "README.md says how to read it.")
    yield Commit(BOOK, opening, top)
    tree: Tree = {}
    for walk in map(book.walk, dict.fromkeys(page.stage for page in book.tutorial)):
        for page, parts in parts_by_lesson(walk).items():
            goal = tree_at(book, walk, page, tree)
            typed = typed_of(walk.before[page].engine)
            ready = {p: text for p, text in goal.items() if not is_typed(p)} | typed
            if ready != tree:
                words = given_message(page, tree, ready)
                yield Commit(f"Given for {page.number}", words, top | ready)
            tags = [f"page-{page.number}"] + [walk.name] * (page is walk.pages[-1])
            words = lesson_message(walk, page, parts)
            yield Commit(f"Page {page.number}", words, top | goal, tags)
            tree = goal


def is_typed(path: str) -> bool:
    return is_engine(path) and path not in GIVEN_FILES


def typed_of(tree: Tree) -> Tree:
    return {path: text for path, text in tree.items() if is_typed(path)}


def tree_at(book: Book, walk: Walk, page: Page, last: Tree) -> Tree:
    """At the end of a stage, that stage. On the way, tests that are not due stay where
    they are, so that each one's next change is a short diff."""
    point = given.after(book, page)
    if point.engine == engine_of(walk.whole) and walk.stage != PROLOGUE:
        return walk.whole
    files = (given_of(last) if walk.previous else {}) | point.given
    files = {path: text for path, text in files.items() if not path.startswith(COMMAND)}
    if TOOL_BUILD in files:
        # The whole command looks inside the engine, and would not suit half of one.
        files[TOOL_BUILD] = re.sub(
            r"(?m)^set\(places .*", MATCH_ALONE, files[TOOL_BUILD], count=1
        )
    not_due = given.not_due(replace(point, given=files), point.due).partition("\n")[2]
    files[given.NOT_DUE] = (
        f"# What is not due on this page.\nset(RX_COMBINE_TESTS ON)\n{not_due}"
    )
    return files | point.engine


def wrapped(text: str) -> str:
    """No line breaks inside a code span."""
    text = re.sub(r"`[^`]+`", lambda span: span[0].replace(" ", "\0"), text)
    lines = textwrap.fill(text, WIDTH, break_long_words=False, break_on_hyphens=False)
    return lines.replace("\0", " ")


def listed(title: str, items: list[str]) -> str:
    return "\n".join([title, *(f"  {item}" for item in items)]) if items else ""


def message(*paragraphs: str) -> str:
    return "\n\n".join(filter(None, paragraphs)) + "\n"


def given_message(page: Page, old: Tree, new: Tree) -> str:
    paths = changed_paths(old, new)
    engine = [path for path in paths if path in GIVEN_FILES]
    kinds = {
        "details": engine,
        "tests": [path for path in paths if path.endswith("_test.cpp")],
        "the rx command": [p for p in paths if p.startswith("tool/") and p != TOOL_BUILD],
    }
    what = ", ".join(kind for kind in kinds if kinds[kind]) or "the build"
    return message(
        f"Given for {page.number}: {what}",
        wrapped(
            "The book supplies these files, and a reader does not type them. They are "
            "for the next commit, and may not build without it."
        ),
        "The engine starts again from nothing, so the toy goes."
        * any(map(is_typed, paths)),
        listed("Details of the engine, which docs/details/ explains:", engine),
    )


def lesson_message(walk: Walk, page: Page, parts: list[Part]) -> str:
    paths = list(dict.fromkeys(part.path for part in parts if not part.is_given))
    later = sorted({number for part in parts for number in part.replaced_in})
    return message(
        f"{page.number} {page.title}",
        *map(wrapped, paragraphs_of(page)),
        example(page),
        listed("The lesson takes its files in this order:", paths * (len(paths) > 1)),
        wrapped(f"Some of these lines are replaced in {', '.join(later)}.") * bool(later),
        f"This completes {walk.name}." * (page is walk.pages[-1] and bool(page.stage)),
        f"Read more, in the book's repository:\n{page.name}",
    )


def example(page: Page) -> str:
    if not (found := before_and_after(page)):
        return ""
    command, before, after = found
    return "\n".join(
        [
            f"$ {command}",
            listed("Before:", before.splitlines()),
            listed("After:", after.splitlines()),
        ]
    )
