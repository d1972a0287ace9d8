"""./run start, status and compare. Each returns its exit status."""

from __future__ import annotations

from itertools import groupby

from ..diffs.file_diff import changed_paths
from ..diffs.terminal import lines_between, show
from ..pages.book import Book
from ..pages.page import Page
from ..repository import GIVEN_FILES, write_tree
from ..site.addresses import page_name
from . import given
from .desk import Desk, note
from .folder import Folder, describe, shown
from .likeness import in_our_layout
from .record import FINISHED
from .supplying import give


def start(book: Book, folder: Folder, page: Page) -> int:
    point = given.before(book, page)
    folder.create()
    write_tree(folder.path, point.engine)
    desk = Desk(book, folder)
    give(desk, given.given_files(point))
    desk.move_to(page)
    print(
        f"{folder.path} holds the code as it stands before page {describe(page)}.\n"
        f"Type its listings, then: {folder.command('check')}"
    )
    return 0


def status(desk: Desk, pages: list[Page] | None = None) -> int:
    """`pages` are those that the folder can pass, if that is not all."""
    book, page, name = desk.book, desk.page_now(), desk.folder.name
    is_finished = desk.record.page == FINISHED
    behind = [p for p in pages or book.tutorial if is_finished or p.order < page.order]
    passed = [p for p in book.tutorial if p.number in desk.record.passed]
    in_site = book.repository.build / "book" / page_name(page.name)
    rows = [
        ("Runs as:", desk.record.command),
        ("Passed:", ranges(book, passed) or "no page yet"),
        ("Not checked:", ranges(book, [p for p in behind if p not in passed])),
    ]
    if is_finished:
        print(f"{name} has come to the end of the {'tasks' if pages else 'book'}.")
    else:
        print(f"{name} is on page {page.number}, {page.title}.")
        rows.append(("Read it in:", shown(page.path)))
        rows.append(("Or open:", in_site.as_uri() if in_site.exists() else ""))
        rows.append(("Check it:", desk.folder.command("check")))
    print("\n".join(f"  {label:14}{value}" for label, value in rows if value))
    return 0


def ranges(book: Book, pages: list[Page]) -> str:
    """Like "0.1 to 2.3, 3.2"."""
    groups = groupby(book.tutorial, lambda page: page in pages)
    runs = [list(run) for is_in, run in groups if is_in]
    ends = (dict.fromkeys([run[0].number, run[-1].number]) for run in runs)
    return ", ".join(" to ".join(pair) for pair in ends)


def compare(desk: Desk, page: Page, exact: bool) -> int:
    typed, ours = desk.own(page), given.after(desk.book, page).engine
    yours = {
        name: text if exact or name not in ours else in_our_layout(text, ours[name])
        for name, text in typed.items()
    }
    if yours != typed:
        print("Comments, blank lines and indentation are left out; --exact shows them.")
    changed = desk.changed_given(page)
    unchanged = set(GIVEN_FILES) - set(changed)
    paths = [name for name in changed_paths(yours, ours) if name not in unchanged]
    if not paths:
        name, number = desk.folder.name, page.number
        print(f"{name} is the same as the book's code at the end of page {number}.")
        return 0
    if later := desk.gone_on_to(page):
        note(f"your code has gone on to page {later.number}")
    print(
        "- marks what only you have, + what the book has by the end of page "
        f"{page.number}.\n"
    )
    show(lines_between(yours, ours, paths, gone="not in the book at that point"))
    if changed:
        command = desk.folder.command("restore", page.number, *changed)
        print(f"To take the book's given files, and keep a copy of yours: {command}")
    return 1
