"""Builds the whole site in a folder."""

from __future__ import annotations

import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from html import escape
from pathlib import Path

from ..errors import BookError
from ..pages.book import Book
from ..pages.contents import chapter_title, reference_pages
from ..pages.exercises import exercises_in_order
from ..pages.listings import language_of
from ..pages.page import Directive, Page
from ..pages.pictures import read_picture
from ..repository import ENCORE, PROLOGUE, read_text, stage_name, write_text
from ..running.cache import in_parallel
from . import checks, doxygen, links, semantics
from .addresses import Addresses, diff_name, page_name
from .diff_pages import DiffPage
from .document import Document
from .highlight import fence_html
from .inline import plain
from .navigation import Entry, Part, sidebar, turning_links
from .paper import Paper
from .pdf import PDF, print_book
from .playground import build_playground, write_fallback
from .prose import Converter, diff_link, stepper_name
from .search import index_script
from .steppers import stepper_page
from .vault import Vault

BEGIN, END = '<div class="rx-article">', "</div><!-- article -->"


def build_site(
    book: Book, target: Path, with_playground: bool, with_pdf: bool = False
) -> list[str]:
    """Replaces `target` with a new site. Returns the problems found in it."""
    if target.exists() and any(target.iterdir()) and not (target / "book.css").exists():
        raise BookError(f"{target} holds something other than the site; name another")
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
        site = Site(book, Path(scratch), with_pdf)
        site.build(with_playground)
        shutil.rmtree(target, ignore_errors=True)
        site.output.rename(target)
    return site.problems


def say(step: str) -> None:
    print(f"site: {step}", file=sys.stderr)


class Site:
    def __init__(self, book: Book, scratch: Path, with_pdf: bool) -> None:
        self.book, self.repository, self.scratch = book, book.repository, scratch
        self.with_pdf = with_pdf
        self.output = scratch / "site"
        self.output.mkdir()
        self.vault = Vault()
        self.problems: list[str] = []

    def build(self, with_playground: bool) -> None:
        with ThreadPoolExecutor() as pool:
            playground = pool.submit(self._playground, with_playground)
            documents = self._pages()
            if with_playground:
                say("the playground, which is compiled the first time")
            playground.result()
        say("checking links and code")
        faults = list(links.faults_in(self.output))
        self.problems += [fault.message for fault in faults if fault.link != PDF]
        links.unlink(faults)
        for page, document in documents.items():
            self.problems += checks.damage(page, read_text(self.output / document.name))

    def _pages(self) -> dict[Page, Document]:
        if not doxygen.find_awesome():
            say("the theme doxygen-awesome was not found, so the style is a plainer one")
        say("each stage's reference and source")
        addresses = Addresses(self.book, self._references())
        say("the steppers and the book")
        steppers = self._steppers()
        documents = {
            page: self._convert(page, addresses, steppers) for page in self.book.pages
        }
        extras = [
            DiffPage(self.book, stage, addresses, documents, self.vault).document()
            for stage in self.repository.stages
        ]
        extras += [self._linked_file(path) for path in sorted(addresses.files)]
        parts = self._parts(documents)
        self._typeset([*documents.values(), *extras], parts)
        write_text(self.output / "search-index.js", index_script(documents.values()))
        for image in addresses.images:
            copy = self.output / addresses.of(image)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(image, copy)
        if self.with_pdf:
            self._pdf(Paper(parts, list(documents.values()), addresses.origins()))
        return documents

    def _references(self) -> dict[Path, str]:
        sources: dict[Path, str] = {}
        for addresses, warnings in in_parallel(
            lambda n: doxygen.build_reference(
                self.repository, n, self.scratch, self.output
            ),
            self.repository.stages,
        ):
            sources |= addresses
            self.problems += warnings
        return sources

    def _convert(
        self, page: Page, addresses: Addresses, steppers: set[Directive]
    ) -> Document:
        converter = Converter(page, self.vault, addresses, steppers)
        document = converter.convert()
        self.problems += converter.problems
        document.number = page.number
        document.is_solution = page.path.name == "solution.md"
        if page.number:
            document.label = f"{page.number} · {chapter_title(page)}"
            if link := diff_link(page, "Its diff"):
                document.label += f" · {link}"
        elif page.of_kind("part"):
            document.label = "Side trip"
        elif kind := re.match(r"docs/(details|exercise|reference)s?/", page.name):
            document.label = kind[1].capitalize()
        return document

    def _linked_file(self, path: Path) -> Document:
        name = self.repository.name_of(path)
        if path.is_dir():
            text = "\n".join(
                sorted(p.name + "/" * p.is_dir() for p in path.glob("[!._]*"))
            )
        else:
            text = path.read_text("utf-8", "replace").removesuffix("\n")
        body = self.vault.keep_block(fence_html(language_of(path), text))
        return Document(page_name(f"file/{name}."), escape(name), body, "Source")

    def _parts(self, documents: dict[Page, Document]) -> list[Part]:
        def entry(page: Page) -> Entry:
            name, title = documents[page].name, documents[page].title
            return Entry(
                name, "Introduction" if name == "index.html" else title, page.number
            )

        book = self.book
        opening = [
            entry(page) for page in book.pages if page.path.parent == book.repository.docs
        ]
        opening.append(Entry("playground/index.html", "Playground", is_aside=True))
        if self.with_pdf:
            opening.append(Entry(PDF, "The book as a PDF", is_aside=True))
        parts = [Part("", opening)]
        for chapter, pages in book.chapters.items():
            entries, stage = [entry(page) for page in pages], pages[0].stage
            if stage != PROLOGUE and pages[-1] is book.walk(stage).pages[-1]:
                source = f"{stage_name(stage)}/index.html"
                entries.append(Entry(diff_name(stage), "The whole diff", is_aside=True))
                entries.append(Entry(source, "API and source", is_aside=True))
            title = "Encore: " * (stage == ENCORE) + chapter_title(pages[0])
            parts.append(Part(f"{chapter}&ensp;{title}", entries))
        parts.append(Part("Details", [entry(page) for page in book.details]))
        for title, are_trips in ("Exercises", False), ("Side trips", True):
            exercises = exercises_in_order(book, are_trips)
            parts.append(Part(title, [entry(each.statement) for each in exercises]))
        parts.append(Part("Reference", [entry(page) for page in reference_pages(book)]))
        return [part for part in parts if part.entries]

    def _typeset(self, documents: list[Document], parts: list[Part]) -> None:
        titled = {self.vault.keep(document.title): document for document in documents}
        begin, end = map(self.vault.keep_block, (BEGIN, END))
        markdown = {title: f"{begin}{d.body}\n{end}" for title, d in titled.items()}
        pages, warnings = doxygen.build_book(markdown, self.scratch, self.output)
        self.problems += warnings
        for title, document in titled.items():
            slots = {
                "title": escape(plain(document.numbered_title)),
                "page": document.name,
                "label": document.label,
                "contents": sidebar(parts, document),
                "turn": turning_links(parts, document),
            }
            html = re.sub(r"<!-- rx:(\w+) -->", lambda slot: slots[slot[1]], pages[title])
            html = self.vault.restore(semantics.of_any_page(html))
            document.article = html.partition(BEGIN)[2].partition(END)[0]
            write_text(self.output / document.name, html)

    def _pdf(self, paper: Paper) -> None:
        say("the PDF")
        try:
            print_book(paper, self.output, self.scratch)
        except BookError as error:
            self.problems.append(f"the PDF was not made:\n{error}")

    def _steppers(self) -> set[Directive]:
        """Returns the steppers that were written. The others stay still pictures."""
        written = set()
        for page in self.book.pages:
            for directive in page.of_kind("stepper", "view"):
                try:
                    picture = read_picture(directive)
                    write_text(self.output / stepper_name(picture), stepper_page(picture))
                    written.add(directive)
                except BookError as error:
                    self.problems.append(f"{directive.place}: no stepper: {error}")
        return written

    def _playground(self, is_wanted: bool) -> None:
        folder = self.output / "playground"
        if is_wanted:
            try:
                return build_playground(self.book, folder, self.scratch)
            except BookError as error:
                self.problems.append(f"the playground did not build:\n{error}")
        write_fallback(folder)
