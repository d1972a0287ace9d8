"""./run check --watch: checks at each save, and moves on when a page passes."""

from __future__ import annotations

import sys
from contextlib import suppress
from dataclasses import dataclass
from time import sleep, strftime
from typing import Callable

from ..errors import BookError, complaint
from ..output import is_read
from ..pages.book import Book
from ..pages.page import Page
from ..repository import GIVEN_FILES, Tree
from ..running.builder import Builder
from .checking import Choice, check
from .desk import Desk
from .folder import Folder
from .record import FINISHED
from .supplying import supply

LOOK_SECONDS = 0.2
# Clears what is in sight. The terminal keeps what has scrolled away.
CLEAR = "\033[H\033[2J"


@dataclass(frozen=True)
class Watched:
    """What differs between typed code and a program of the reader's own."""

    pages: list[Page]
    check: Callable[[Page, bool], bool]  # The bool: we have just come to the page.
    written: Callable[[Page], object]  # A save changes this.
    may_write: bool = False  # Whether a check may change it too, by building.


def typed_code(book: Book, folder: Folder, choice: Choice) -> Watched:
    return Watched(
        book.tutorial,
        lambda page, is_new: check_typed(Desk(book, folder), page, choice, is_new),
        lambda page: written_in(book, folder, page),
    )


def watch(book: Book, folder: Folder, page: Page, watched: Watched) -> int:
    """Runs until it is interrupted, or the last page passes for the first time."""
    has_moved_on = is_repeat = False
    while is_read():
        seen = watched.written(page)
        if sys.stdout.isatty() and not has_moved_on:
            print(CLEAR, end="")
        print(f"== {page.number}, {page.title}, at {strftime('%X')} ==\n")
        was_finished = folder.record().page == FINISHED
        has_moved_on = has_passed(book, page, watched, has_moved_on)
        later = [each for each in watched.pages if each.order > page.order]
        if has_moved_on and later:
            page = max(later[0], page_of(book, folder, watched) or page, key=order)
            print()
            continue
        if has_moved_on and not was_finished:
            return 0
        has_moved_on = False
        print(f"\nWatching {folder.name} for a save. Ctrl-C ends this.", flush=True)
        known = folder.record().page
        # What changes during one check may be a save. During two, it is the check's work.
        if is_repeat and watched.may_write:
            seen = watched.written(page)
        is_repeat = watched.written(page) != seen
        while is_read() and watched.written(page) == seen:
            if folder.record().page != known:
                break
            sleep(LOOK_SECONDS)
        # An editor may save in two steps, or several files at once.
        sleep(LOOK_SECONDS)
        if folder.record().page != known:  # Another command has moved the folder.
            page = page_of(book, folder, watched) or page
        print()
    return 1


def order(page: Page) -> tuple[int, int]:
    return page.order


def page_of(book: Book, folder: Folder, watched: Watched) -> Page | None:
    now = Desk(book, folder).recorded_page
    return now and min(now, watched.pages[-1], key=order)


def has_passed(book: Book, page: Page, watched: Watched, is_new: bool) -> bool:
    # A builder remembers places in the cache, which may have been trimmed since.
    book.builder = Builder(book.builder.cache)
    try:
        with book.builder.cache.in_use():
            return watched.check(page, is_new)
    except (BookError, OSError) as error:
        print(complaint(error))
        return False


def check_typed(desk: Desk, page: Page, choice: Choice, is_new: bool) -> bool:
    if is_new and not choice.public_only and desk.is_untyped(page):
        supply(desk, page)
        print("Its given files are in place. Type its listings.")
        return False
    return check(desk, page, choice) == 0 and not choice.name


def written_in(book: Book, folder: Folder, page: Page) -> Tree:
    """The code that is the reader's, so that supplying a given file is not a save."""
    with suppress(OSError):  # A file may go while the folder is being read.
        desk = Desk(book, folder)
        return {
            name: text
            for name, text in folder.files_for(page.stage).items()
            if name not in GIVEN_FILES or not desk.is_ours(name, text)
        }
    return {}
