"""The index that theme/search.js looks through: the words of every section."""

from __future__ import annotations

import json
import re

from .document import Document
from .inline import plain

HEADING = re.compile(r'<h[23] id="([^"]*)">(.*?)</h[23]>', re.DOTALL)
# The ends of these separate words, though no space may follow them.
BLOCK_END = re.compile(r"</(?:p|li|t[dh]|div|pre|summary|figcaption)>")


def words_in(html: str) -> str:
    return " ".join(plain(BLOCK_END.sub(" ", html)).split())


def sections_of(document: Document, html: str) -> list[list[str]]:
    """For each: its address, page and heading, the terms it defines, and its text."""
    article = html.partition('<div class="contents">')[2].partition("</main>")[0]
    title = words_in(document.title)
    page = f"{document.label.partition(' ·')[0]} · {title}" if document.label else title
    parts = ["", document.title, *HEADING.split(article)]
    return [
        [
            f"{document.name}#{anchor}".removesuffix("#"),
            page,
            words_in(heading),
            words_in(" ".join(re.findall(r"<strong>(.*?)</strong>", body, re.DOTALL))),
            words_in(body),
        ]
        for anchor, heading, body in zip(parts[::3], parts[1::3], parts[2::3])
    ]


def index_script(pages: list[tuple[Document, str]]) -> str:
    """A script, since a page at file:// may not fetch JSON."""
    sections = [section for page in pages for section in sections_of(*page)]
    return f"window.rxSections = {json.dumps(sections)};\n"
