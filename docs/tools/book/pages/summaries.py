"""A lesson's summary: its idea in one sentence, and then what it changes and why."""

from __future__ import annotations

import re

from ..errors import BookError
from .block import Block
from .book import Book
from .page import Directive, Page

TRANSCRIBED = re.compile(r"^\$ (.*)\n((?:(?!\$ |```).*\n)*)", re.MULTILINE)


def paragraphs_of(page: Page) -> list[str]:
    text = "\n".join(line for d in page.of_kind("summary") for line in d.body)
    return [" ".join(paragraph.split()) for paragraph in text.split("\n\n")]


def idea_of(page: Page) -> str:
    return paragraphs_of(page)[0]


def before_and_after(page: Page) -> tuple[str, str, str] | None:
    """A command that the page runs before its listings and after, with both outputs. Of
    those that print something new, it is the one that prints least."""
    listings = page.of_kind("listing")
    before: dict[str, str] = {}
    found = []
    for directive in page.of_kind("transcript", "progress") if listings else []:
        for command, output in TRANSCRIBED.findall(directive.block):
            command = re.sub(r"\./run try my-rx \S+", "try", command)
            if directive.start < listings[0].start:
                before[command] = output
            elif directive.start > listings[-1].start:
                if before.get(command, output) != output:
                    found.append((command, before[command], output))
    return min(found, key=lambda each: len(each[1] + each[2])) if found else None


def summary(book: Book, directive: Directive) -> Block:
    """The page shows only the way to the diff, which has the words."""
    page = directive.page
    if not page.number or len(paragraphs_of(page)) < 2:
        raise BookError("a lesson's summary is one sentence, a blank line, and more")
    walk = book.walk(page.stage)
    engine = [*walk.before[page].engine.values(), *walk.after[page].engine.values()]
    known = " ".join([*engine, page.title, *(other.block for other in page.directives)])
    for span in re.findall(r"`([^`]+)`", " ".join(directive.lines)):
        if re.fullmatch(r"[A-Za-z_][\w:]{2,}", span):
            if not all(re.search(rf"\b{name}\b", known) for name in span.split("::")):
                raise BookError(f"this page's code and examples have no `{span}`")
    if not page.of_kind("listing"):
        return Block("This page changes no code.")
    return Block(f"This lesson's change in one piece: `./run diff {page.number}`.")
