"""The reader's commands, in a folder that holds a program of their own."""

from __future__ import annotations

import argparse
import os
from contextlib import suppress

from ..errors import BookError
from ..pages.book import Book
from ..pages.page import Page
from ..reader.commands import status
from ..reader.desk import Desk
from ..reader.folder import Folder
from ..reader.watching import Watched, watch
from ..repository import LITTER
from .cases import lessons
from .checking import check
from .trying import try_pattern

# What builds and package managers write is no save.
UNWATCHED = ("build", "target", "node_modules", "__pycache__")


def lesson_numbered(book: Book, number: str) -> Page:
    pages = lessons(book)
    if (page := book.page(number)) not in pages:
        raise BookError(
            f"page {number} has no task for a program of your own. The tasks are on "
            f"pages {pages[0].number} to {pages[-1].number}"
        )
    return page


def page_now(book: Book, folder: Folder) -> Page:
    now, pages = Desk(book, folder).recorded_page, lessons(book)
    return next((p for p in pages if not now or now.order <= p.order), pages[-1])


def adopt(book: Book, folder: Folder, command: str, number: str | None) -> None:
    """Remembers a command. An empty one is forgotten."""
    desk = Desk(book, folder)
    if desk.is_the_books:
        raise BookError(f"{folder.name} is the book's own; copy it, and name the copy")
    if not command.strip() and not desk.record.given:
        raise BookError("--command takes the command that starts your program")
    if desk.record.command != command.strip():
        desk.record.command, desk.record.language = command.strip(), ""
    if not desk.record.page and desk.record.command:
        desk.record.page = lesson_numbered(book, number or "1.1").number
    desk.save()


def dispatch(book: Book, folder: Folder, arguments: argparse.Namespace) -> int:
    command, number = arguments.command, arguments.page
    if command == "status":
        return status(Desk(book, folder), lessons(book))
    if command not in ("check", "try"):
        raise BookError(
            f"{command} is for code that is typed from the book, and {folder.name} holds "
            "a program of your own. Nothing was changed"
        )
    page = lesson_numbered(book, number) if number else page_now(book, folder)
    if command == "try":
        return try_pattern(book, folder, page, arguments)
    if not arguments.watch:
        return check(book, folder, page, arguments.only, may_skip=True)

    def has_passed(page: Page, _: bool) -> bool:
        verdict = check(book, folder, page, arguments.only, may_skip=False)
        return verdict == 0 and not arguments.only

    may_write = not folder.record().language
    watched = Watched(lessons(book), has_passed, lambda _: dates_in(folder), may_write)
    return watch(book, folder, page, watched)


def dates_in(folder: Folder) -> dict[str, float]:
    dates = {}
    for top, folders, names in os.walk(folder.path):
        folders[:] = [f for f in folders if f not in UNWATCHED and not LITTER.search(f)]
        for name in (name for name in names if not LITTER.search(name)):
            with suppress(OSError):  # A file may go while the folder is being read.
                path = os.path.join(top, name)
                dates[path] = os.stat(path).st_mtime
    return dates
