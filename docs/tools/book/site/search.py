"""The index that theme/search.js looks through: the words of every section."""

from __future__ import annotations

import json
import re
from dataclasses import asdict, dataclass, field
from typing import Iterable

from .document import Document
from .inline import plain

# How far a text is folded away: not at all, by "Hide our code", or always.
OPEN, OURS, FOLDED = range(3)
BOUNDS = re.compile(r'(<h[23] id="[^"]*">.*?</h[23]>|</?details\b[^>]*>)', re.DOTALL)
HEADING = re.compile(r'<h[23] id="([^"]*)">')
# The ends of these separate words, though no space may follow them.
BLOCK_END = re.compile(r"</(?:p|li|t[dh]|div|pre|summary|figcaption)>")
# What stands beside the text and is no part of it, such as a shell's prompt.
MARGINS = re.compile(
    r'<span class="rx-(?:prompt|sign|at)">[^<]*</span>'
    r'|<a class="rx-change".*?</a>|<summary>Our code.*?</summary>'
)
CODE_SPAN = re.compile(r'(?<!<pre class="rx-code">)<code\b[^>]*>(.*?)</code>')


@dataclass
class Section:
    address: str
    page: str
    heading: str
    fold: int  # the heading's
    terms: str = ""  # that it defines
    texts: list[tuple[int, str]] = field(default_factory=list)  # each with its fold


def words_in(html: str) -> str:
    """A code span is put between ⟦ and ⟧."""
    html = CODE_SPAN.sub(r"⟦\1⟧", MARGINS.sub("", html))
    return " ".join(plain(BLOCK_END.sub(" ", html)).split())


def sections_of(document: Document) -> list[Section]:
    title = words_in(document.title)
    page = f"{document.label.partition(' ·')[0]} · {title}" if document.label else title
    folds = [FOLDED if document.is_solution else OPEN]
    sections = [Section(document.name, page, words_in(document.numbered_title), folds[0])]
    for html in BOUNDS.split(document.article):
        if heading := HEADING.match(html):
            address = f"{document.name}#{heading[1]}"
            sections.append(Section(address, page, words_in(html), max(folds)))
        elif html.startswith("<details"):
            folds.append(OURS if "rx-ours" in html else FOLDED)
        elif html == "</details>":
            folds.pop()
        elif words := words_in(html):
            sections[-1].texts.append((max(folds), words))
            for term in re.findall(r"<strong>(.*?)</strong>", html, re.DOTALL):
                sections[-1].terms += f" {words_in(term)}"
    return sections


def index_script(documents: Iterable[Document]) -> str:
    """A script, since a page at file:// may not fetch JSON."""
    sections = [asdict(each) for document in documents for each in sections_of(document)]
    return f"window.rxSections = {json.dumps(sections)};\n"
