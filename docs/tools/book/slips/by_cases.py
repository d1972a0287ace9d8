"""./run pages slips --cases: each slip, put to the check of a reader's own program."""

from __future__ import annotations

import tempfile
from pathlib import Path

from ..pages.book import Book
from ..pages.page import Page
from ..practice.judging import Judge, speaking
from ..practice.program import Program, Trouble
from ..practice.protocol import Request
from ..practice.trying import FLAGS
from ..running.cache import BuildError, Cache
from .examples import examples
from .making import CAUGHT, HARMLESS, MISSED, REFUSED, Slip


def request_for(words: list[str]) -> Request:
    *flags, pattern, text = words
    verb = "full" if "--full" in flags else "replace" if "--replace" in flags else "find"
    letters = "".join(FLAGS.get(flag, "") for flag in flags)
    return Request(verb, letters, pattern, text.replace("\r", "\n"), 0, "<$0>")


class CasesJudge:
    """The protocol shows only answers. So a slip that passes is missed only if it changes
    one, on examples that have nothing to do with the cases."""

    def __init__(self, book: Book, page: Page) -> None:
        self.book, self.page, self.walk = book, page, book.walk(page.stage)
        self.requests = list(map(request_for, examples(page.stage, 2000)))
        engine = self.walk.after[page].engine
        with speaking(book.builder, self.walk.with_command, engine) as ours:
            self.answers = [ours.ask(request) for request in self.requests]

    def verdict(self, slip: Slip) -> str:
        builder = self.book.builder
        with tempfile.TemporaryDirectory() as scratch:
            builder = builder.with_cache(Cache(Path(scratch), builder.cache))
            try:
                program = speaking(builder, self.walk.with_command, slip.engine)
            except BuildError:
                return REFUSED
            with program:
                if Judge(self.book, self.page, program).verdict():
                    return CAUGHT
                return HARMLESS if self._answers_alike(program) else MISSED

    def _answers_alike(self, program: Program) -> bool:
        try:
            return all(program.ask(r) == a for r, a in zip(self.requests, self.answers))
        except Trouble:
            return False
