"""./run diff: a stage's change, or one lesson's."""

from __future__ import annotations

import re
import textwrap
from dataclasses import dataclass
from typing import Iterator

from ..diffs.file_diff import FileDiff, changed_paths, diffs_between, size_of
from ..diffs.listing import cut
from ..diffs.terminal import heading, lines_between, lines_of, state_of
from ..errors import BookError
from ..pages.book import Book
from ..pages.page import Page, plural
from ..pages.summaries import idea_of
from ..reader.folder import place_of
from ..repository import GENERATED_FILES, GIVEN_FILES, PROLOGUE, Tree, engine_of
from ..repository import given_of, stage_name
from ..running.topics import files_of
from .lessons import Part, parts_by_lesson

LEGEND = (
    "A line marked ~ is a first version, which a later lesson of this stage replaces.",
    "The lines marked + stay to the end of the stage.",
    "",
)


@dataclass(frozen=True)
class Subject:
    """What a diff is of."""

    name: str
    pages: list[Page]
    old: Tree
    new: Tree
    is_stage: bool


def subject_called(book: Book, word: str) -> Subject:
    if re.fullmatch(r"(page-)?\d+\.\d+", word):
        return of_lesson(book, book.page(word.removeprefix("page-")))
    try:
        is_prologue = word == stage_name(PROLOGUE) and PROLOGUE in book.chapters
        walk = book.walk(PROLOGUE if is_prologue else book.repository.stage_number(word))
    except BookError as error:
        raise BookError(f"{error}. Or name one lesson by its page, as in 3.5") from None
    return Subject(walk.name, walk.pages, walk.previous, walk.whole, True)


def of_lesson(book: Book, page: Page) -> Subject:
    """Beside the engine, it has the tests that its checkpoint names."""
    walk = book.walk(page.stage)
    before, after = walk.before[page], walk.after[page]
    tests: Tree = {}
    for topic in after.named:
        tests |= files_of(topic, after.tree)
    known = walk.previous | before.given
    old = before.engine | {path: known[path] for path in tests if path in known}
    return Subject(f"Page {page.number}", [page], old, after.engine | tests, False)


def tell(book: Book, word: str, everything: bool, by_file: bool) -> Iterator[str]:
    subject = subject_called(book, word)
    old, new = subject.old, subject.new
    if not everything:
        old, new = engine_of(old), engine_of(new)
    diffs = diffs_between(old, new)
    shown = [diff for diff in diffs if everything or diff.path not in GIVEN_FILES]
    if by_file:
        for diff in shown:
            yield from lines_of(diff, diff.changed, set())
        yield from (named(diff, diff.changed) for diff in diffs if diff not in shown)
    else:
        yield from by_lesson(book, subject, everything)
        if others := changed_paths(given_of(old), given_of(new)):
            yield from ("# Outside the engine", "")
            yield from lines_between(old, new, others)
    added, removed = size_of(shown)
    yield (
        f"{subject.name} adds {plural(added, 'line')} and removes {removed}, "
        f"in {plural(len(shown), 'file')}."
    )


def named(diff: FileDiff, rows: set[int]) -> str:
    kind = "generated" if diff.path in GENERATED_FILES else "given"
    return f"=== {diff.path}: {plural(len(rows), 'line')}, {kind}; --all shows it"


def by_lesson(book: Book, subject: Subject, everything: bool) -> Iterator[str]:
    lessons = parts_by_lesson(book.walk(subject.pages[0].stage))
    if subject.is_stage and any(part.until for ps in lessons.values() for part in ps):
        yield from LEGEND
    for page in subject.pages:
        yield f"# {page.number} {page.title}"
        idea = textwrap.wrap(idea_of(page), 88, break_on_hyphens=False)
        yield from (f"  {line}" for line in (*idea, place_of(page)))
        yield ""
        is_after_name = False
        for part in lessons[page]:
            step, is_named = part.step, part.is_given and not everything
            if is_named:
                yield named(step.diff, step.rows)
            else:
                yield from [""] * is_after_name
                yield from lines_of_part(part, subject.is_stage)
            is_after_name = is_named
        yield from [""] * is_after_name


def lines_of_part(part: Part, is_in_stage: bool) -> Iterator[str]:
    """A lesson by itself adds every line. In its stage, some are only on the way."""
    diff, rows, typed = part.step.diff, part.step.rows, part.step.typed
    if not is_in_stage:
        yield from lines_of(diff, rows, typed)
        return
    yield heading(diff, rows, state_of(diff, rows, typed))
    for piece in cut(diff, rows, typed):
        yield f"@@ {piece.place} @@"
        notes = part.notes(piece.rows)
        for row, line in zip(piece.rows, piece.lines):
            line = f"~{line[1:]}" if row in part.until else line
            yield f"{line}    [{notes[row]}]" if row in notes else line
    yield ""
