"""Reads the file of cases that lies beside each lesson of the six stages."""

from __future__ import annotations

import re
import shlex
from dataclasses import dataclass, field
from functools import lru_cache
from urllib.parse import unquote

from ..errors import BookError
from ..pages.book import Book
from ..pages.page import Page
from ..repository import read_text, split_lines
from .protocol import REQUESTS, Request

TASK = "your-turn"
REPEATED = re.compile(r"«(.*?)»(\d+)")
# Later pages keep these, and add to them.
LASTING = """asks flags letters pieces anchors switches groups quantifiers operators
    compares machines""".split()
PASSING = ["avoids", "needs", "without"]

Settings = dict[str, list[str]]


@dataclass(frozen=True)
class Case:
    name: str  # like 3.2-7
    page: Page
    section: str  # the anchor of the heading that explains it
    request: Request
    answers: tuple[str, ...]  # Any of these is right.
    reason: str = ""  # A case with one is shown as an example.
    is_extra: bool = False


@dataclass
class Sheet:
    cases: list[Case] = field(default_factory=list)
    settings: Settings = field(default_factory=dict)


@lru_cache(maxsize=None)
def lessons(book: Book) -> list[Page]:
    """The pages on which a program can be checked."""
    return [page for page in book.tutorial if page.path.with_suffix(".cases").exists()]


@lru_cache(maxsize=None)
def sheet_of(page: Page) -> Sheet:
    file, sheet, section, is_extra = page.path.with_suffix(".cases"), Sheet(), TASK, False
    for number, line in enumerate(split_lines(read_text(file)), 1):
        line, _, reason = f" {line}".partition(" # ")
        try:
            key, *words = [expanded(word) for word in shlex.split(line)] or [""]
            if key in REQUESTS:
                name = f"{page.number}-{len(sheet.cases) + 1}"
                request, answers = read_case(key, words)
                case = Case(name, page, section, request, answers, reason, is_extra)
                sheet.cases.append(case)
            elif key in LASTING + PASSING:
                sheet.settings.setdefault(key, []).extend(words)
            elif key == "see":
                (section,) = words
            elif key == "extra":
                section, is_extra = TASK, True
            elif key:
                raise ValueError(f"no line begins with '{key}'")
        except ValueError as error:
            place = f"{page.repository.name_of(file)}:{number}"
            raise BookError(f"{place}: {error}") from None
    return sheet


def expanded(word: str) -> str:
    return REPEATED.sub(lambda found: found[1] * int(found[2]), unquote(word))


def read_case(verb: str, words: list[str]) -> tuple[Request, tuple[str, ...]]:
    flags, pattern, *more = words[:words.index("=")]
    if len(more) > len(REQUESTS[verb][0]):
        raise ValueError(f"this {verb} has too many fields")
    named = dict(zip(REQUESTS[verb][0], more))
    text, start = named.get("text", ""), int(named.get("start", 0))
    replacement = named.get("replacement", "")
    request = Request(verb, flags.strip("-"), pattern, text, start, replacement)
    return request, tuple(" ".join(words[words.index("=") + 1:]).split(" or "))


def pages_due(book: Book, page: Page) -> list[Page]:
    """Those whose cases must pass by the end of `page`."""
    without = sheet_of(page).settings.get("without", [])
    return [p for p in lessons(book) if p.order <= page.order and p.number not in without]


@lru_cache(maxsize=None)
def settings_at(book: Book, page: Page) -> Settings:
    own = sheet_of(page).settings
    sheets = [sheet_of(each).settings for each in pages_due(book, page)]
    lasting = {key: [word for s in sheets for word in s.get(key, [])] for key in LASTING}
    return lasting | {key: own.get(key, []) for key in PASSING}
