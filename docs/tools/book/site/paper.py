"""The whole book as one page of HTML, to be printed."""

from __future__ import annotations

import json
import re
from collections import Counter
from html import escape
from string import Template

from ..repository import read_text
from .document import Document
from .doxygen import THEME
from .inline import plain
from .navigation import Part

SHEETS = ("plain.css", "colours.css", "book.css", "aids.css", "print.css", "paper.css")
FRONT, CONTENTS = "index.html", '<h2 id="contents">'
SPOILER = re.compile(
    r"<details><summary>((Hint|Answer).*?)</summary>(.*?)</details>", re.DOTALL
)
SCREEN_ONLY = re.compile(
    r'<iframe.*?</iframe>|<a class="rx-(?:mark|change)".*?</a>'
    r'|<div class="rx-summary">.*?</div>'
)
LINK = re.compile(r'<a href="([^"]*)">(.*?)</a>', re.DOTALL)
BLANK = re.compile(r'<span class="rx-folio" data-of="([^"]*)">')


def anchor_of(address: str) -> str:
    """In one page, an id has to say which of the book's pages it comes from."""
    return re.sub(r"[^\w.-]", "_", address.replace(".html", ""), flags=re.ASCII)


def folio(anchor: str) -> str:
    """A blank for the number of the printed page that has this anchor."""
    return f'<span class="rx-folio" data-of="{anchor}"></span>'


def link_with_folio(anchor: str, words: str) -> str:
    return f'<a href="#{anchor}">{words}{folio(anchor)}</a>'


class Paper:
    def __init__(
        self, parts: list[Part], documents: list[Document], origins: dict[str, str]
    ) -> None:
        """`origins` has the path in the repository for each address in the site."""
        self.origins = origins
        named = {document.name: document for document in documents}
        chapters = {
            part.title: [named[e.address] for e in part.entries if not e.is_aside]
            for part in parts
        }
        solutions = [
            named[name]
            for documents in chapters.values()
            for document in documents
            if (name := document.name.replace(".html", "-solution.html")) in named
        ]
        self.printed = {d.name for ds in (*chapters.values(), solutions) for d in ds}
        self.running_heads: list[str] = []
        self.back = {"Hint": "", "Answer": ""}
        self.contents = ""
        self.body = "".join(self._chapter(*chapter) for chapter in chapters.items())
        for kind, html in self.back.items():
            self.body += self._sheet(f"{kind}s", self._part(f"{kind}s") + html)
        self.body += self._chapter("Solutions", solutions)

    def html(self, numbers: dict[str, int]) -> str:
        """`numbers` has the printed page of each anchor, as far as that is known."""
        heads = "".join(
            f"@page sheet{n} {{ @top-right {{ content: {head}; }} }}\n"
            for n, head in enumerate(self.running_heads)
        )
        back = "".join(
            f"<li>{link_with_folio(f'part-{title}', title)}</li>"
            for title in ("Hints", "Answers", "Solutions")
        )
        html = Template(read_text(THEME / "paper.html")).substitute(
            sheets="".join(f'<link rel="stylesheet" href="{name}">' for name in SHEETS),
            heads=heads,
            introduction=link_with_folio(anchor_of(FRONT), "Introduction"),
            contents=self.contents,
            back=back,
            body=self.body,
        )
        return BLANK.sub(lambda blank: f"{blank[0]}{numbers.get(blank[1], 0)}", html)

    def _sheet(self, head: str, html: str) -> str:
        """Begins on a new page, and has `head` at the top of each."""
        quoted = json.dumps(plain(head), ensure_ascii=False).replace("<", r"\3c ")
        self.running_heads.append(quoted)
        name = f"sheet{len(self.running_heads) - 1}"
        return f'<section style="page: {name}">{html}</section>\n'

    def _part(self, title: str) -> str:
        return f'<h1 id="part-{anchor_of(plain(title))}">{title}</h1>'

    def _chapter(self, title: str, documents: list[Document]) -> str:
        html, opening = "", self._part(title or "Introduction")
        for document in documents:
            anchor, heading = anchor_of(document.name), document.numbered_title
            text = f'{opening}<h2 id="{anchor}">{heading}</h2>{self._article(document)}'
            html, opening = html + self._sheet(heading, text), ""
        return html

    def _article(self, document: Document) -> str:
        html = SCREEN_ONLY.sub("", document.article)
        if document.name == FRONT and CONTENTS in html:
            html, contents = html.split(CONTENTS)
            lists = contents.partition("</h2>")[2]
            self.contents = self._rewritten(document, lists, is_list=True)
        html = self._without_spoilers(document, self._rewritten(document, html))
        return html.replace("<details>", "<details open>")

    def _rewritten(self, document: Document, html: str, is_list: bool = False) -> str:
        """With the ids, links and levels of heading that it needs in the whole."""

        def own(id: re.Match[str]) -> str:
            return f'{id[1]} id="{anchor_of(f"{document.name}#{id[2]}")}"'

        html = re.sub(r'(<\w+(?: class="[^"]*")?) id="([^"]*)"', own, html)
        html = re.sub(r"(</?h)([2-5])\b", lambda h: f"{h[1]}{int(h[2]) + 1}", html)
        return LINK.sub(lambda link: self._link(document, link, is_list), html)

    def _link(self, document: Document, link: re.Match[str], is_list: bool) -> str:
        address, words = link[1], link[2]
        if re.match("[a-z]+:", address):
            return link[0]
        address = document.name * address.startswith("#") + address
        name = address.partition("#")[0]
        if name not in self.printed:
            path = self.origins.get(name)
            is_named = "<code" in words or not path
            return words if is_named else f"{words} (<code>{escape(path or '')}</code>)"
        # A term is found by the alphabet, and a lesson by its number.
        if not is_list and ("glossary" in name or re.search(r"\d\.\d", words)):
            return f'<a href="#{anchor_of(address)}">{words}</a>'
        return link_with_folio(anchor_of(address), words)

    def _without_spoilers(self, document: Document, html: str) -> str:
        """Moves the hints and answers to the back, and leaves links to them."""
        totals = Counter(fold[1] for fold in SPOILER.finditer(html))
        seen: Counter[str] = Counter()
        kinds: set[str] = set()

        def move(fold: re.Match[str]) -> str:
            title, kind, text = fold.groups()
            seen[title] += 1
            title += f" {seen[title]}" * (totals[title] > 1)
            here = anchor_of(f"{document.name}#fold-{sum(seen.values())}")
            if kind not in kinds:
                kinds.add(kind)
                self.back[kind] += f"<h2>{kind}s for {document.numbered_title}</h2>"
            self.back[kind] += (
                f'<div class="rx-moved" id="{here}-text"><div><b>{title}</b> '
                f"{link_with_folio(here, 'Back')}</div>{text}</div>"
            )
            there = link_with_folio(f"{here}-text", title)
            return f'<div class="rx-pointer" id="{here}">{there}</div>'

        return SPOILER.sub(move, html)
