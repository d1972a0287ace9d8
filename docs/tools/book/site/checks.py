"""Reads a finished page, looking for code that arrived damaged."""

from __future__ import annotations

import re
from collections import Counter
from html.parser import HTMLParser
from typing import Iterator

from ..pages.page import TOKEN, Page
from .inline import span_text
from .prose import fence_text

UNREAD_MARKDOWN = re.compile(r"\]\(|\*\*|`|\| *:?-{2,}|^#+ |[\ue000\ue001]", re.MULTILINE)


class Article(HTMLParser):
    """The text within a page's main element: its pieces of code, and the rest."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.code: list[str] = []
        self.prose = ""
        self._is_code = False
        self.feed(html.partition("<main")[2].partition("</main>")[0])

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "code":
            self._is_code = True
            self.code.append("")

    def handle_endtag(self, tag: str) -> None:
        self._is_code = self._is_code and tag != "code"

    def handle_data(self, data: str) -> None:
        if self._is_code:
            self.code[-1] += data
        else:
            self.prose += data


def code_in(markdown: str) -> Iterator[str]:
    for token in TOKEN.finditer(markdown):
        if token["span"]:
            yield span_text(token)
        elif token["ticks"]:
            yield fence_text(token) + "\n"
        elif token["block"]:
            yield from code_in(token["block"])


def damage(page: Page, html: str) -> Iterator[str]:
    """Code spans and fences that the site lacks, and Markdown that it shows as such."""
    article = Article(html)
    images = re.sub(r"!\[[^\n]*?\]\(", "", page.text)
    for code in Counter(code_in(images)) - Counter(article.code):
        yield f"{page.name}: this code is damaged in the site: {code[:70]!r}"
    if not re.search(r"\\[`*#\]]", page.text):
        for mark in UNREAD_MARKDOWN.finditer(article.prose):
            near = article.prose[max(mark.start() - 30, 0):mark.end() + 30]
            yield f"{page.name}: Markdown shows through in the site: {near!r}"
