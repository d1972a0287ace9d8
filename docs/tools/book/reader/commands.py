"""./run start, check and compare. Each returns its exit status."""

from __future__ import annotations

import shlex
import sys
from dataclasses import replace
from pathlib import Path

from ..diffs.file_diff import changed_paths
from ..diffs.terminal import show_trees
from ..pages.book import Book
from ..pages.checkpoints import summary
from ..pages.page import Page
from ..pages.walk import Checkpoint
from ..repository import COMMAND, GIVEN_FILES, PROLOGUE, Tree, engine_of, given_of
from ..running.bundles import run_topics
from ..running.cache import BuildError
from ..running.includes import needed_by
from ..running.process import CRASHED, STOPPED
from ..running.topics import Outcome, is_public, source_of
from . import blame
from .crashes import crash_site, stuck_site
from .folder import Folder, given_files
from .likeness import in_our_layout


def describe(page: Page) -> str:
    return f"{page.number}, {page.title} ({page.name})"


def start(book: Book, path: Path, number: str) -> int:
    page = book.page(number)
    point = book.walk(page.stage).before[page]
    if page.stage == PROLOGUE:  # The same folder will serve for stage 1.
        point = replace(point, given=book.walk(1).before[book.page("1.1")].given)
    Folder(path).create(point)
    print(
        f"{path} holds the code as it stands before page {describe(page)}.\n"
        f"Type its listings, then: ./run check {shlex.quote(str(path))} {number}"
    )
    return 0


def written_in(path: Path, page: Page) -> Tree:
    return Folder(path).toy() if page.stage == PROLOGUE else Folder(path).engine()


def supplied(path: Path, page: Page, point: Checkpoint, public_only: bool) -> Tree:
    """Brings the given files in a folder up to the end of a page. Returns its engine."""
    files, engine = given_files(point), written_in(path, page)
    if page.stage == PROLOGUE:
        return engine
    if public_only:
        # A reader with insides of their own takes only what needs none of ours.
        files = given_of(files) | self_contained(engine_of(files), point.engine, engine)
    for name in Folder(path).give(files):
        if name not in files:
            note = f"note: you changed {name}, so it stays, though it is no longer given"
            if f"{COMMAND}/{name.removeprefix('tool/')}" in files:
                note += f"; the command is now built from {COMMAND}/"
            print(note, file=sys.stderr)
        elif name.startswith("tests/"):
            note = f"note: you changed {name}, so it stays as it is"
            note += "; check runs the book's copy, and CMake runs yours"
            print(note, file=sys.stderr)
        else:
            print(f"note: {name} is your own, so it stays as it is", file=sys.stderr)
    return written_in(path, page)


def self_contained(given: Tree, ours: Tree, theirs: Tree) -> Tree:
    """The given files for which the reader has every typed file that they include."""
    return {
        name: text
        for name, text in given.items()
        if all(header in given or header in theirs for header in included(name, ours))
    }


def included(name: str, ours: Tree) -> Tree:
    """What a file includes, without looking into the typed files among those."""
    return needed_by(name, {p: text * (p in GIVEN_FILES) for p, text in ours.items()})


def check(book: Book, path: Path, number: str, public_only: bool) -> int:
    page = book.page(number)
    point = book.walk(page.stage).after[page]
    tree = point.given | supplied(path, page, point, public_only)
    due = {
        topic: only
        for topic, only in point.due.items()
        if not public_only or is_public(topic, point.tree)
    }
    untyped = [] if public_only else sorted(point.engine.keys() - tree.keys())
    if not builds(book, tree, point.tree, path):
        advise(path, page, untyped)
        return 1
    outcomes = []
    for topic, result in run_topics(book.builder, tree, due, point.named):
        if isinstance(result, BuildError) or result.failures:
            blame.rule_out_test(book.builder, point.tree, topic, result, due[topic])
            report(result, source_of(topic), path)
            if isinstance(result, Outcome):
                locate_failure(book, tree, result)
            if isinstance(result, BuildError) and not is_public(topic, point.tree):
                print(
                    "If your internals differ from the book's on purpose, add --public."
                )
            if (covering := page_of(book, topic, page)) is not page:
                print(f"That test is from page {describe(covering)}.")
            advise(path, page, untyped)
            return 1
        outcomes.append(result)
    print("\n".join(summary(point, outcomes)) or "It compiles; no such test is due yet.")
    if left_out := [topic for topic in point.due if topic not in due]:
        print(f"Left out, as they test internals: {', '.join(left_out)}")
    following = book.tutorial[book.tutorial.index(page) + 1:]
    print(f"Next: {describe(following[0])}" if following else "That was the last page.")
    return 0


def advise(path: Path, page: Page, untyped: list[str]) -> None:
    if untyped:
        print(f"By now the book has files that you do not: {', '.join(untyped)}")
    command = f"./run compare {shlex.quote(str(path))} {page.number}"
    print(f"To see how your code differs from the book's: {command}")


def locate_failure(book: Book, tree: Tree, outcome: Outcome) -> None:
    name, printed = next(iter(outcome.failures.items()))
    source, words = source_of(outcome.topic), [f"--gtest_filter={name}"]
    for ending, locate in (CRASHED, crash_site), (STOPPED, stuck_site):
        if printed.endswith(f"[{ending}]"):
            site = locate(book.builder, tree, lambda b: b.program(tree, source), words)
            print(site, end="\n\n")


def page_of(book: Book, topic: str, current: Page) -> Page:
    """The latest page up to `current` whose checkpoint names a topic."""
    for page in reversed(book.tutorial[:book.tutorial.index(current) + 1]):
        for directive in page.of_kind("checkpoint"):
            if topic in (word.partition(":")[0] for word in directive.arguments):
                return page
    return current


def builds(book: Book, tree: Tree, ours: Tree, path: Path) -> bool:
    with book.builder.preparing_for_tests():
        try:
            book.builder.check_engine(tree, ours)
        except BuildError as error:
            blame.rule_out_engine(book.builder, ours, error)
            report(error, "Your engine", path)
            return False
    return True


def report(failure: Outcome | BuildError, what: str, path: Path) -> None:
    if isinstance(failure, Outcome):
        print(failure.first_failure, end="\n\n", flush=True)
        return
    print(f"{what} does not build, in {path}:\n\n{blame.shortened(str(failure))}\n")


def compare(book: Book, path: Path, number: str, exact: bool) -> int:
    page = book.page(number)
    typed, ours = written_in(path, page), book.walk(page.stage).after[page].engine
    yours = {
        name: text if exact or name not in ours else in_our_layout(text, ours[name])
        for name, text in typed.items()
    }
    if yours != typed:
        print("Comments, blank lines and indentation are left out; --exact shows them.")
    paths = [name for name in changed_paths(yours, ours) if name not in GIVEN_FILES]
    if not paths:
        print(f"{path} is the same as the book's code at the end of page {number}.")
        return 0
    print(
        f"- marks what only you have, + what the book has by the end of page {number}.\n"
    )
    show_trees(yours, ours, paths)
    return 1
