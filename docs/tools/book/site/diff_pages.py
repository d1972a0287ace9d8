"""A stage's diff on one page, lesson by lesson, with links to what explains each part."""

from __future__ import annotations

import re
from html import escape

from ..changes.lessons import Part, parts_by_lesson
from ..diffs.file_diff import diffs_between, size_of
from ..diffs.listing import cut
from ..diffs.terminal import state_of
from ..pages.book import Book
from ..pages.contents import chapter_title
from ..pages.page import Page, plural
from ..pages.summaries import paragraphs_of
from ..pages.walk import Step
from ..repository import ENCORE, GENERATED_FILES, GIVEN_FILES, engine_of, given_of
from ..repository import stage_name
from .addresses import Addresses, diff_name, lesson_anchor
from .diff_rows import Rows
from .document import Document, Heading
from .highlight import code_block
from .inline import Inline
from .pipeline import pipeline, size
from .vault import Vault

# This page has a section for each stage, with an example from before it and after.
EXAMPLES = "docs/reference/diffs.md"
# A change to a given file is folded if it has more lines than this.
SHORT = 12
SWITCH = (
    '<label class="rx-split"><input type="checkbox" role="switch"> '
    "Old and new side by side</label>"
)


class DiffPage:
    def __init__(
        self,
        book: Book,
        stage: int,
        addresses: Addresses,
        documents: dict[Page, Document],
        vault: Vault,
    ) -> None:
        self.stage, self.addresses, self.documents = stage, addresses, documents
        self.repository, self.walk, self.vault = book.repository, book.walk(stage), vault
        self.lessons = parts_by_lesson(self.walk)
        self.sections: list[Heading] = []

    def document(self) -> Document:
        name = "the encore" if self.stage == ENCORE else self.walk.name
        blocks = [self.vault.keep_block(self._opening(name))]
        if example := self._example():
            heading = self._heading("before-and-after", "Before and after")
            blocks += [self.vault.keep_block(heading), example]
        lessons = "".join(map(self._lesson, self.walk.pages))
        html = f'<div class="rx-diff">{SWITCH}{lessons}{self._outside()}</div>'
        blocks.append(self.vault.keep_block(html))
        label = "Encore"
        if self.stage != ENCORE:
            label = f"Stage {self.stage} · {chapter_title(self.walk.pages[0])}"
        title, body = f"The whole diff of {name}", "\n".join(blocks)
        return Document(diff_name(self.stage), title, body, label, self.sections)

    def _heading(self, anchor: str, html: str) -> str:
        self.sections.append(Heading(anchor, html))
        return f'<h2 id="{anchor}">{html}</h2>'

    def _opening(self, name: str) -> str:
        old, new = engine_of(self.walk.previous), engine_of(self.walk.whole)
        diffs = [diff for diff in diffs_between(old, new) if diff.path not in GIVEN_FILES]
        parts = [part for parts in self.lessons.values() for part in parts]
        start = stage_name(self.stage - 1) if self.stage > 1 else "an empty folder"
        legend = (
            ' A line <span class="rx-passing">in this colour</span> is a first version, '
            "which a later lesson replaces. It is not in those counts."
        ) * any(part.until for part in parts)
        return (
            f"<div>{pipeline(new, diffs, parts)}<p>From {start} to {name}, the typed "
            f"files of the engine change by {size(*size_of(diffs))} lines. They come "
            f"below in the order of the lessons.{legend} In a terminal, this page is "
            f'<code class="rx-whole">./run diff {self.walk.name}</code>.</p></div>'
        )

    def _example(self) -> str:
        """The Markdown under this stage's heading, on the page of examples."""
        bodies = (d.body for page, d in self.documents.items() if page.name == EXAMPLES)
        found, is_inside = [], False
        for line in "".join(bodies).split("\n"):
            if heading := re.match(r'<h\d id="([^"]*)"', self.vault.restore(line)):
                is_inside = heading[1] == self.walk.name
            elif is_inside:
                found.append(line)
        return "\n".join(found)

    def _lesson(self, page: Page) -> str:
        document = self.documents[page]
        inline = Inline(self.vault, lambda link: link)
        idea, *reasons = map(inline.html, paragraphs_of(page))
        return (
            self._heading(lesson_anchor(page), f"{page.number} {document.title}")
            + f"<p><strong>{idea}</strong> "
            + f'<a href="{document.name}">Read lesson {page.number}</a>.</p>'
            + "".join(f"<p>{reason}</p>" for reason in reasons)
            + "".join(map(self._part, self.lessons[page]))
        )

    def _part(self, part: Part) -> str:
        step, document = part.step, self.documents[part.page]
        if part.path in GENERATED_FILES:
            return self._file(step, None, "generated")
        rows = Rows(step)
        rows.passing = set(part.until)
        for piece in cut(step.diff, step.rows, step.typed):
            rows.notes |= part.notes(piece.rows)
        for index, directive in part.told_by.items():
            if told := document.listings.get(directive.start):
                rows.links[index] = (
                    f'<a class="rx-why" href="{document.name}#{told.anchor}">'
                    f"{part.page.number} {told.html}</a>"
                )
        later = ", ".join(part.replaced_in)
        remark = f"; some of it is replaced in {later}" * bool(later)
        return self._file(step, rows, "given" * part.is_given, remark)

    def _outside(self) -> str:
        files, old, new = "", given_of(self.walk.previous), given_of(self.walk.whole)
        for diff in diffs_between(old, new):
            file = self.repository.file(self.stage - diff.is_deleted, diff.path)
            step = Step(diff, diff.changed, set(), file)
            files += self._file(step, None if diff.is_new else Rows(step))
        return (
            self._heading("outside-the-engine", "Outside the engine")
            + "<details><summary>The build, the tool and the tests, which are all given"
            f"</summary>{files}</details>"
        )

    def _file(
        self, step: Step, rows: Rows | None, kind: str = "", remark: str = ""
    ) -> str:
        diff = step.diff
        state = state_of(diff, step.rows, step.typed)
        counts = size(*(diff.count(step.rows, sign) for sign in "+-"))
        caption = (
            f'<h3><a href="{self.addresses.of(step.file)}">'
            f"<code>{escape(diff.path)}</code></a></h3> "
            + ", ".join(filter(None, [kind, state, counts]))
        )
        code = code_block(rows.html()) if rows else ""
        if kind and code and (state or step.size > SHORT):
            lines = plural(len(step.rows), "line")
            code = f"<details><summary>Show its {lines}</summary>{code}</details>"
        sides = "" if state else " rx-two-sided"
        return (
            f'<figure class="rx-listing{sides}">'
            f'<div class="rx-caption">{caption}{remark}</div>{code}</figure>'
        )
