"""The table of a stage's files, for its README."""

from __future__ import annotations

import re

from ..errors import BookError
from ..repository import ENCORE, GIVEN_FILES, engine_of
from .block import Block
from .book import Book
from .page import Directive, Page

# Each of these folders uses only those before it. The files outside them come last.
FOLDERS = ("src/text", "src/syntax", "src/machine", "src/match")


def first_pages(book: Book, stage: int) -> dict[str, Page]:
    """The stage's own files, in the order in which the book comes to them."""
    stages = [stage] if stage == ENCORE else range(1, stage + 1)
    pages: dict[str, Page] = {}
    for page in (page for page in book.tutorial if page.stage in stages):
        for directive in page.of_kind("listing", "given"):
            for path in directive.arguments:
                pages.setdefault(path, page)
    engine = engine_of(book.repository.stage(stage))
    return {path: page for path, page in pages.items() if path in engine}


def purpose(text: str) -> str:
    """The first sentence of a file's opening comment."""
    comment = re.match(r"/// @file\n((?:/// .*\n)+)", text)
    words = " ".join(comment[1].replace("/// ", "").split()) if comment else ""
    return re.split(r"\.(?: |$)", words)[0]


def files(book: Book, directive: Directive) -> Block:
    stage, _ = directive.stage_and_words()
    tree, pages = book.repository.stage(stage), first_pages(book, stage)
    # A header and its source file share a row.
    rows: dict[str, list[str]] = {}
    for path in pages:
        rows.setdefault(path.rpartition(".")[0], []).append(path)

    def rank(stem: str) -> int:
        folder = stem.rpartition("/")[0]
        return FOLDERS.index(folder) if folder in FOLDERS else len(FOLDERS)

    lines = ["| File | Is | Its job | From page |", "|---|---|---|---|"]
    for stem in rows if stage == ENCORE else sorted(rows, key=rank):
        first, *others = sorted(rows[stem], reverse=True)
        links = [directive.page.file_link(stage, first)]
        for path in others:
            file = book.repository.file(stage, path)
            links.append(f"[`{file.suffix}`]({directive.page.link_to(file)})")
        job = purpose(tree.get(f"{stem}.hpp", tree[first]))
        if not job:
            raise BookError(f"{first} needs an opening comment, after '/// @file'")
        kind = "given" if first in GIVEN_FILES else "**typed**"
        page = pages[rows[stem][0]]
        place = f"[{page.number}]({directive.page.link_to(page.path)})"
        lines.append(f"| {', '.join(links)} | {kind} | {job} | {place} |")
    return Block("\n".join(["", *lines, ""]))
