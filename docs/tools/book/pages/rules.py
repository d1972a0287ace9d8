"""What a page, and a stage's pages together, must keep to. No compiler is needed."""

from __future__ import annotations

import re
from typing import Iterator

from ..practice.cases import TASK, lessons, sheet_of
from ..repository import GENERATED_FILES, GIVEN_FILES, engine_of, split_lines, stage_name
from .book import Book
from .drafts import drafts_of
from .page import TOKEN, Page, plural, slug
from .pictures import PICTURE_KINDS
from .solutions import exercise_problems
from .walk import Walk

LONGEST_LISTING = 40
NAMESPACE = re.compile(r"namespace( rx)? \{|\}  // namespace( rx)?")


def page_problems(book: Book, page: Page) -> Iterator[str]:
    if page.name.startswith("docs/exercises/"):
        yield from exercise_problems(book, page)
    if not page.number:
        return
    walk = book.walk(page.stage)
    listings = page.of_kind("listing")
    for listing in listings:
        step = walk.steps.get(listing)
        if step and step.size > LONGEST_LISTING and not step.diff.is_deleted:
            yield (
                f"{listing.place}: this listing has {step.size} lines; "
                f"split it into parts of at most {LONGEST_LISTING}"
            )
    for first, second in zip(listings, listings[1:]):
        between = re.sub(
            r"^#.*", "", page.text[first.end:second.start], flags=re.MULTILINE
        )
        if not between.strip():
            yield f"{second.place}: two listings have no prose between them"
    checkpoints = page.of_kind("checkpoint")
    if len(checkpoints) > 1:
        yield f"{checkpoints[1].place}: a page has one checkpoint"
    elif listings and not (checkpoints and checkpoints[0].start > listings[-1].start):
        yield f"{listings[-1].place}: the page needs a checkpoint after its last listing"
    for path, text in engine_of(drafts_of(page)).items():
        if walk.after[page].engine.get(path) != text:
            yield f"{page.name}: its listings do not add up to its draft of {path}"
    if page in lessons(book):
        yield from task_problems(page)
    if book.page(page.number) is not page:
        yield f"{page.name}: another page has the number {page.number}"


def task_problems(page: Page) -> Iterator[str]:
    """The task comes before our code, and can be read with that code hidden."""
    markers = [directive.kind for directive in page.of_kind("ours", "/ours")]
    if markers != ["ours", "/ours"] * (len(markers) // 2):
        yield f"{page.name}: 'ours' and '/ours' must come in pairs"
    code = [directive.start for directive in page.of_kind("listing", "given", "excerpt")]
    code += [t.start() for t in TOKEN.finditer(page.text) if t["language"] == "cpp"]
    for offset in code:
        if not page.is_ours(offset):
            yield f"{page.place(offset)}: our code must stand between 'ours' and '/ours'"
    headings = re.finditer(r"^#+ (.*)", page.text, re.MULTILINE)
    in_sight = {slug(h[1]): h.start() for h in headings if not page.is_ours(h.start())}
    cases = sheet_of(page).cases
    for section in sorted({TASK, *(case.section for case in cases)} - in_sight.keys()):
        yield f"{page.name}: it needs a section #{section} that is not hidden"
    first = min(directive.start for directive in page.of_kind("listing"))
    if cases and not any(d.start < first for d in page.of_kind("examples")):
        yield f"{page.name}: its task needs 'examples', before the first listing"


def missing_lines(walk: Walk) -> Iterator[str]:
    where = walk.pages[-1].name if walk.pages else walk.name
    is_complete = True
    for path, diff in walk.diffs.items():
        if rows := sorted(walk.untyped(path)):
            is_complete = False
            first = diff.rows[next((i for i in rows if not diff.is_blank(i)), rows[0])]
            yield (
                f"{where}: by the end of {walk.name}, no listing has "
                f"{plural(len(rows), 'line')} of {path}, from: {first.sign}{first.text}"
            )
    if is_complete and walk.engine != engine_of(walk.whole):
        yield f"{where}: the listings do not add up to {walk.name}, byte for byte"


def hidden_lines(book: Book) -> list[str]:
    """The given files that have a line, in any stage, which no page of details shows."""
    shown = {
        line.lstrip("+-" if directive.kind == "earlier" else "").strip()
        for page in book.details
        for directive in page.of_kind("excerpt", "earlier")
        for line in split_lines(directive.block)
    }
    problems = {}
    for stage in book.repository.stages:
        tree = book.repository.stage(stage)
        for path in (tree.keys() & GIVEN_FILES) - set(GENERATED_FILES):
            for line in map(str.strip, split_lines(tree[path])):
                if line and line not in shown and not NAMESPACE.fullmatch(line):
                    file = f"{stage_name(stage)}/{path}"
                    problems[path] = f"no page of details shows {file}: {line}"
    return sorted(problems.values())


def stray_figures(book: Book) -> list[str]:
    """Generated pictures and recordings that no page asks for."""
    from_pages = {
        d.stage_and_words()[1][0] + suffix
        for page in book.pages
        for d in page.of_kind(*PICTURE_KINDS)
        for suffix in [".svg"] + [".json"] * (d.kind in ("stepper", "view"))
        if d.stage_and_words()[1]
    }
    return [
        f"{book.repository.name_of(path)}: no page shows this picture; delete it"
        for path in sorted(book.repository.docs.glob("figures/*/*.*"))
        if path.name not in from_pages
        and (path.suffix == ".json" or b"<!-- source " in path.read_bytes())
    ]
