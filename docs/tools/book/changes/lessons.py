"""What each lesson of a stage changes, in the order in which it tells it."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Iterator

from ..pages.page import Directive, Page
from ..pages.walk import Step, Walk
from ..repository import GIVEN_FILES


@dataclass
class Part:
    """A run of listings in one file, or one given file. Rows are those of its step."""

    page: Page
    step: Step
    told_by: dict[int, Directive]
    # Lines that come and go within the stage, and so are not in its own diff.
    until: dict[int, Page] = field(default_factory=dict)  # added here, removed there
    since: dict[int, Page] = field(default_factory=dict)  # removed here, added there

    @property
    def path(self) -> str:
        return self.step.diff.path

    @property
    def is_given(self) -> bool:
        return self.path in GIVEN_FILES

    @property
    def replaced_in(self) -> list[str]:
        """The numbers of the later pages that remove some of its lines."""
        is_blank = self.step.diff.is_blank
        return sorted({p.number for row, p in self.until.items() if not is_blank(row)})

    def notes(self, rows: list[int]) -> dict[int, str]:
        """Among some rows, where each run of lines that come and go begins."""
        notes, last = {}, ""
        for row in rows:
            note = f"until {self.until[row].number}" if row in self.until else ""
            note = f"from {self.since[row].number}" if row in self.since else note
            if not self.step.diff.is_blank(row):
                if note and note != last:
                    notes[row] = note
                last = note
        return notes


def parts_by_lesson(walk: Walk) -> dict[Page, list[Part]]:
    lessons = {page: parts_of(walk, page) for page in walk.pages}
    follow_lines([part for parts in lessons.values() for part in parts])
    return lessons


def steps_of(walk: Walk, page: Page) -> Iterator[tuple[Directive, Step]]:
    for directive in page.directives:
        if directive in walk.steps:
            yield directive, walk.steps[directive]
        yield from ((directive, step) for step in walk.gifts.get(directive, []))


def parts_of(walk: Walk, page: Page) -> list[Part]:
    parts: list[Part] = []
    for directive, step in steps_of(walk, page):
        if not parts or parts[-1].path != step.diff.path:
            parts.append(Part(page, step, {}))
        part = parts[-1]
        part.step = replace(part.step, rows=part.step.rows | step.rows)
        part.told_by |= dict.fromkeys(step.rows, directive)
    return parts


def follow_lines(parts: list[Part]) -> None:
    """Fills in `until` and `since`."""
    # For each line of each file: the part that added it and its row there, if any did.
    origins: dict[str, list[tuple[Part, int] | None]] = {}
    for part in parts:
        step = part.step
        before = dict(zip(step.diff.present(step.typed), origins.get(part.path, [])))
        for row in step.rows:
            if origin := before.get(row):
                adder, added_row = origin
                adder.until[added_row], part.since[row] = part.page, adder.page
        origins[part.path] = [
            (part, row) if row in step.rows else before.get(row)
            for row in step.diff.present(step.typed | step.rows)
        ]
