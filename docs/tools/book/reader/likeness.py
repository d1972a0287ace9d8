"""How like the book's some code is, comments, blank lines and indentation aside."""

from __future__ import annotations

import re
from collections import Counter
from difflib import SequenceMatcher
from functools import lru_cache

from ..pages.book import Book
from ..pages.page import Page
from ..repository import GIVEN_FILES, Tree, join_lines, split_lines

Line = tuple[str, str]  # a file's name, and a line of its code
# Each line is numbered among its equals, so that one which is there twice counts twice.
Lines = frozenset[tuple[Line, int]]

# A comment, or something in which two slashes do not start one.
LITERAL_OR_COMMENT = re.compile(
    r"""(R"\(.*?\)"|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])')|//.*"""
)


def code_of(line: str) -> str:
    return LITERAL_OR_COMMENT.sub(lambda found: found[1] or "", line).strip()


def in_our_layout(yours: str, ours: str) -> str:
    """Our text, with your lines wherever the code itself differs."""
    your_code = [line for line in split_lines(yours) if code_of(line)]
    our_lines = split_lines(ours)
    places = [index for index, line in enumerate(our_lines) if code_of(line)]
    matcher = SequenceMatcher(
        None,
        [code_of(our_lines[place]) for place in places],
        [code_of(line) for line in your_code],
        autojunk=False,
    )
    # From the bottom up, so that the places still to come do not move.
    for kind, first, last, begin, end in reversed(matcher.get_opcodes()):
        if kind == "insert":
            place = places[first - 1] + 1 if first else 0
            our_lines[place:place] = your_code[begin:end]
        elif kind != "equal":
            our_lines[places[first]:places[last - 1] + 1] = your_code[begin:end]
    return join_lines(our_lines)


def squeezed(tree: Tree) -> list[Line]:
    """The lines of code in the typed files, without their spaces."""
    names = sorted(tree.keys() - GIVEN_FILES)
    return [(name, line) for name in names for line in squeezed_text(tree[name])]


@lru_cache(maxsize=1000)
def squeezed_text(text: str) -> list[str]:
    lines = ("".join(code_of(line).split()) for line in split_lines(text))
    return [line for line in lines if line]


def telling_lines(tree: Tree) -> Lines:
    """Those with a word in them. A brace says nothing of where it was typed."""
    names = tree.keys() - GIVEN_FILES
    return frozenset().union(*(telling_in(name, tree[name]) for name in names))


@lru_cache(maxsize=1000)
def telling_in(name: str, text: str) -> Lines:
    counts = Counter(line for line in squeezed_text(text) if line.strip("{}();,"))
    return frozenset(((name, line), n) for line in counts for n in range(counts[line]))


def lines_from(book: Book, page: Page, code: Lines) -> tuple[int, int]:
    """How many of the lines that a page adds are in some code, and how many it adds."""
    walk = book.walk(page.stage)
    return lines_between(walk.before[page].engine, walk.after[page].engine, code)


def lines_between(before: Tree, after: Tree, code: Lines) -> tuple[int, int]:
    new = telling_lines(after) - telling_lines(before)
    return len(new & code), len(new)


def lacks_last_listing(book: Book, page: Page, code: Lines) -> bool:
    """Whether some code follows a page's listings, but stops before the last of them."""
    walk, listings = book.walk(page.stage), page.of_kind("listing")
    if len(listings) < 2:
        return False
    have, of = lines_between(walk.engine_at[listings[-2]], walk.after[page].engine, code)
    typed, whole = lines_from(book, page, code)
    return have == 0 < of and 2 * typed >= whole


def nearest_page(book: Book, pages: list[Page], code: Lines) -> Page | None:
    """Of the pages that are at least half typed, the one whose code is most alike."""

    def distance(page: Page) -> int:
        return len(code ^ telling_lines(book.walk(page.stage).after[page].engine))

    counts = {page: lines_from(book, page, code) for page in pages}
    typed = [page for page, (have, of) in counts.items() if 2 * have >= of > 0]
    return min(typed, key=distance) if typed else None
