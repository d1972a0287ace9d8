"""Tells a reader what has failed, whose doing it is, and what they can do next."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Callable

from ..pages.book import Book
from ..pages.page import Page, plural
from ..repository import GIVEN_FILES, Tree, is_engine
from ..running.builder import sources_in
from ..running.cache import BuildError
from ..running.failures import error_in_brief
from ..running.process import CRASHED, STOPPED
from ..running.topics import EARLY, Outcome, source_of
from . import given
from .crashes import crash_site, stuck_site
from .desk import Desk
from .folder import describe, place_of
from .likeness import squeezed_text

ERROR_AT = re.compile(r"^(\w[\w/]*\.[ch]pp):\d+:\d+: (?:fatal )?error: ", re.MULTILINE)
MAIN = re.compile(r"^(int|auto)\s+main\s*\(", re.MULTILINE)
UNDEFINED = re.compile(r"undefined (reference|symbol)", re.IGNORECASE)


@dataclass(frozen=True)
class Failure:
    result: Outcome | BuildError
    tree: Tree  # what was built
    topic: str = ""  # the test that failed, if the engine itself builds

    @property
    def progress(self) -> int:
        """How far the code got."""
        return bool(self.topic) + isinstance(self.result, Outcome)


def show(book: Book, failure: Failure, folder: str, what: str = "Your engine") -> None:
    """Prints the failure itself."""
    result, tree = failure.result, failure.tree
    if re.search(rf"\bmain\b|_main$|{EARLY}", str(result), re.MULTILINE):
        for name in (name for name in sources_in(tree, "src") if MAIN.search(tree[name])):
            print(
                f"{name} has a main(), but all of src/ goes into the library. Move that "
                "file to the top of your folder.\n"
            )
    if isinstance(result, BuildError):
        is_unlinked = UNDEFINED.search(str(result))
        what = "A test of your engine" if failure.topic and not is_unlinked else what
        print(f"{what} does not build, in {folder}:\n\n{error_in_brief(str(result))}\n")
        if is_unlinked:
            print("That function is declared, but no file in src/ has its body.")
        return
    print(result.first_failure, end="\n\n", flush=True)
    name, report = next(iter(result.failures.items()))
    source, words = source_of(result.topic), [f"--gtest_filter={name}"]
    for ending, locate in (CRASHED, crash_site), (STOPPED, stuck_site):
        if report.endswith(f"[{ending}]"):
            site = locate(book.builder, tree, lambda b: b.program(tree, source), words)
            print(site, end="\n\n")


def say_it_is_untyped(desk: Desk, page: Page) -> None:
    print(f"Page {page.number} has not been typed yet. It is in {place_of(page)}")
    if (now := desk.recorded_page) and now.order < page.order:
        print(f"Your folder is on page {describe(now)}.")


def has_gone_on(desk: Desk, page: Page) -> Page | None:
    """Names the page to use instead, if one fails because the code has left it behind."""
    if later := desk.gone_on_to(page):
        print(
            f"Your code has gone on to page {later.number}, and page {page.number} no "
            f"longer fits it. So this is as of {later.number}.\n",
            flush=True,
        )
    return later


def explain(
    desk: Desk,
    page: Page,
    failure: Failure,
    retry: Callable[[Tree], Failure | None],
    is_own_design: bool = False,
) -> None:
    """For a failure that the book's code does not have. `retry` puts other files in the
    place of the reader's own."""
    own, changed = desk.own(page), desk.changed_given(page)
    if changed:
        second = retry({name: own[name] for name in own if name not in changed})
        if not second or second.progress > failure.progress:
            return blame_given(desk, page, failure, changed)
    have, of = (0, 0) if is_own_design else desk.lines_typed(page)
    if have == 0 < of:
        print(
            f"None of page {page.number}'s listings is in your code yet. Until the page "
            "is typed, some failure is to be expected.\n"
        )
    show(desk.book, failure, desk.folder.name)
    if isinstance(failure.result, BuildError):
        place = ERROR_AT.search(str(failure.result))
        if place and place[1] not in own and is_supplied(place[1]):
            print(
                f"{place[1]} is ours, and builds with the book's code. It uses something "
                "that yours lacks, or has in another form."
            )
    ours = given.after(desk.book, page).engine
    lacking = sorted(ours.keys() - GIVEN_FILES - own.keys())
    if lacking and not is_own_design:
        print(f"By now the book has files that you do not: {', '.join(lacking)}")
    elif 0 < have < of:
        lines = plural(of - have, "line")
        print(f"Page {page.number} adds {lines} that your code does not have.")
    command = desk.folder.command("compare", page.number)
    print(f"To see how your code differs from the book's: {command}")


def is_supplied(name: str) -> bool:
    return name in GIVEN_FILES or not is_engine(name)


def blame_given(desk: Desk, page: Page, failure: Failure, names: list[str]) -> None:
    versions, own = given.versions(desk.book), desk.own(page)
    is_only_old = all(
        squeezed_text(own[name]) in map(squeezed_text, versions[name]) for name in names
    )
    if not is_only_old:
        show(desk.book, failure, desk.folder.name)
    print(
        f"The cause is in {' or '.join(names)}. Once you change a given file it is "
        "yours, and is no longer brought up to date.\n"
        f"With the book's version for page {page.number}, this failure goes away."
    )
    command = desk.folder.command("restore", page.number, *names)
    print(f"To take the book's, and keep a copy of yours: {command}")
