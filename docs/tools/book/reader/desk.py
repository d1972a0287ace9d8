"""A reader's folder beside the book: which files are theirs, and how far they are."""

from __future__ import annotations

import sys
from functools import cached_property

from ..errors import BookError
from ..pages.book import Book
from ..pages.page import Page
from ..repository import GIVEN_FILES, PROLOGUE, Tree
from . import given
from .folder import Folder
from .likeness import lines_from, nearest_page, squeezed, squeezed_text, telling_lines
from .record import FINISHED, checksum

# Fewer of a page's lines than this could be in the reader's code by chance.
ENOUGH_LINES = 3


def note(message: str) -> None:
    print(f"note: {message}", file=sys.stderr)


def fingerprint(code: Tree) -> str:
    return checksum(repr(squeezed(code)))[:16]


class Desk:
    """It reads the reader's code once, so make another to see a later edit."""

    def __init__(self, book: Book, folder: Folder) -> None:
        self.book, self.folder, self.record = book, folder, folder.record()
        self._own: dict[bool, Tree] = {}

    @cached_property
    def is_the_books(self) -> bool:
        """A stage may be checked and tried like a folder, but is never written to."""
        repository = self.book.repository
        stages = map(repository.folder, [PROLOGUE, *repository.stages])
        return self.folder.path.resolve() in stages

    def is_ours(self, name: str, text: str) -> bool:
        """Whether a file is just as the book gave it. Any other file is the reader's."""
        if checksum(text) == self.record.given.get(name):
            return True
        return text in given.versions(self.book).get(name, ())

    def own(self, page: Page) -> Tree:
        """The files of the engine, or for the prologue the toy, that the reader wrote."""
        is_toy = page.stage == PROLOGUE
        if is_toy not in self._own:
            self._own[is_toy] = {
                name: text
                for name, text in self.folder.engine(page.stage).items()
                if name not in GIVEN_FILES or not self.is_ours(name, text)
            }
        return self._own[is_toy]

    def changed_given(self, page: Page) -> list[str]:
        """The given files of the reader's own that differ from the page's in code."""
        ours, own = given.after(self.book, page).engine, self.own(page)
        return [
            name
            for name in sorted(own.keys() & ours.keys() & set(GIVEN_FILES))
            if squeezed_text(own[name]) != squeezed_text(ours[name])
        ]

    @property
    def recorded_page(self) -> Page | None:
        if self.record.page == FINISHED:
            return self.book.tutorial[-1]
        return next((p for p in self.book.tutorial if p.number == self.record.page), None)

    def page_now(self) -> Page:
        """The first page whose check has not passed yet, or else the last."""
        if page := self.recorded_page:
            return page
        if not (page := self.guessed_page):
            example = self.folder.command("check", "1.1")
            raise BookError(
                f"{self.folder.name} has no record of its page, and its code does not "
                f"show it. Name the page once, as in: {example}"
            )
        note(f"{self.folder.name} has no record of its page; by its code, {page.number}")
        return page

    @cached_property
    def guessed_page(self) -> Page | None:
        first, last = self.book.tutorial[0], self.book.tutorial[-1]
        page = self._typed_up_to(last if self.own(last) else first)
        if not page:
            return None
        have, of = self.lines_typed(page)
        return (have == of and self.book.following(page)) or page

    def lines_typed(self, page: Page) -> tuple[int, int]:
        return lines_from(self.book, page, telling_lines(self.own(page)))

    def is_untyped(self, page: Page) -> bool:
        """Whether the code has not changed since before the page, comments aside."""
        now = self.recorded_page
        is_as_it_was = fingerprint(self.own(page)) == self.record.code
        if now and now.order <= page.order and is_as_it_was:
            have, of = self.lines_typed(page)
            return have == 0 < of
        return self.is_the_books_before(page)

    def is_the_books_before(self, page: Page) -> bool:
        """Whether the code is just what the book had on this page or an earlier one."""
        have, of = self.lines_typed(page)
        code = squeezed(self.own(page))
        return have == 0 < of and any(
            code == squeezed(given.before(self.book, earlier).engine)
            for earlier in reversed(self._pages_like(page))
            if earlier.order <= page.order
        )

    def gone_on_to(self, page: Page) -> Page | None:
        """The later page that the code has reached, if it has left this one behind."""
        reached, now = self._typed_up_to(page), self.recorded_page
        ours = given.after(self.book, reached).engine if reached else {}
        if now and squeezed(self.own(page)) != squeezed(ours):
            # Code of another design shows little, but its checks have passed.
            pages = [p for p in self._pages_like(page) if p.number in self.record.passed]
            reached = max([*pages, reached or page], key=lambda p: p.order)
        return reached if reached and reached.order > page.order else None

    def move_to(self, page: Page | None) -> None:
        """Records the page to work on. With none, the book is finished."""
        self._own.clear()
        self.record.page = page.number if page else FINISHED
        self.record.code = fingerprint(self.own(page)) if page else ""
        self.save()

    def save(self) -> None:
        if not self.is_the_books:
            self.folder.save(self.record)

    def _pages_like(self, page: Page) -> list[Page]:
        """The prologue's pages, or all the others. Each kind has files of its own."""
        is_toy = page.stage == PROLOGUE
        return [p for p in self.book.tutorial if (p.stage == PROLOGUE) == is_toy]

    def _typed_up_to(self, like: Page) -> Page | None:
        """The latest page that has been begun."""
        pages, now = self._pages_like(like), self.recorded_page
        nearest = nearest_page(self.book, pages, telling_lines(self.own(like)))
        for following in pages[pages.index(nearest) + 1 if nearest else 0:][:1]:
            is_open = now and following.order <= now.order
            if self.lines_typed(following)[0] >= (1 if is_open else ENOUGH_LINES):
                return following
        return nearest
