"""Produces every block of some pages, and either writes them or compares them."""

from __future__ import annotations

import difflib
import sys
from collections import Counter
from pathlib import Path
from typing import Callable

from ..errors import BookError
from ..repository import read_text, write_text
from ..running.cache import in_parallel
from . import checkpoints, contents, examples, excerpts, exercises, files, listings
from . import pictures, solutions, summaries, transcripts, views, wrong_ways
from .block import Block
from .book import Book
from .page import Directive, Page
from .recordings import same_recording
from .rules import hidden_lines, missing_lines, page_problems, stray_figures

RENDERERS: dict[str, Callable[[Book, Directive], Block]] = {
    "listing": listings.listing,
    "given": listings.given,
    "excerpt": excerpts.excerpt,
    "earlier": excerpts.earlier,
    "transcript": transcripts.transcript,
    "progress": transcripts.progress,
    "timing": transcripts.timing,
    "count": transcripts.count,
    "output": transcripts.output,
    "picture": pictures.machine,
    "stepper": pictures.machine,
    "view": views.view,
    "figure": pictures.figure,
    "wrong-way": wrong_ways.wrong_way,
    "wrong-transcript": wrong_ways.wrong_transcript,
    "wrong-test": wrong_ways.wrong_test,
    "checkpoint": checkpoints.checkpoint,
    "examples": examples.examples,
    "exercise": exercises.exercise,
    "solution": solutions.solution,
    "part": solutions.part,
    "contents": contents.contents,
    "files": files.files,
    "summary": summaries.summary,
    "neighbours": contents.neighbours,
}
NEED_NO_COMPILER = (
    "listing",
    "given",
    "excerpt",
    "earlier",
    "figure",
    "wrong-way",
    "examples",
    "solution",
    "contents",
    "files",
    "summary",
    "neighbours",
)
MARKERS = ("note", "ours", "/ours")  # These have no block.
LONGEST_MESSAGE = 30


def needs_compiler(directive: Directive) -> bool:
    is_drawn_by_demo = directive.kind == "figure" and pictures.demo_line(directive.lines)
    return directive.kind not in NEED_NO_COMPILER or bool(is_drawn_by_demo)


def render(book: Book, directive: Directive) -> Block | str:
    """A directive's block, or the reason why it has none."""
    try:
        if directive.kind in ("generated", "end"):
            raise BookError(
                "this marker has lost its directive or its partner; delete the "
                "generated block and refresh"
            )
        if directive.kind not in RENDERERS:
            raise BookError(
                f"no directive '{directive.kind}'; there are "
                + ", ".join([*MARKERS, *RENDERERS])
            )
        return RENDERERS[directive.kind](book, directive)
    except BookError as error:
        lines = str(error).split("\n")
        if len(lines) > LONGEST_MESSAGE:
            lines[LONGEST_MESSAGE - 2:-1] = ["..."]
        return f"{directive.place}: " + "\n    ".join(lines)


def produce(
    book: Book, page: Page, quick: bool
) -> tuple[dict[Directive, Block], list[str]]:
    """The blocks that can be produced, and the page's problems."""
    directives = [
        d
        for d in page.directives
        if d.kind not in MARKERS
        and not (quick and d.kind in RENDERERS and needs_compiler(d))
    ]
    results = in_parallel(lambda directive: render(book, directive), directives)
    blocks = {
        d: block for d, block in zip(directives, results) if isinstance(block, Block)
    }
    problems = [result for result in results if isinstance(result, str)]
    return blocks, problems + list(page_problems(book, page))


def stale_figures(block: Block) -> list[Path]:
    same = {".svg": pictures.same_picture, ".json": same_recording}
    return [
        path
        for path, text in block.figures.items()
        if not path.exists() or not same[path.suffix](read_text(path), text)
    ]


def refresh_page(book: Book, page: Page, quick: bool) -> list[str]:
    blocks, problems = produce(book, page, quick)
    for block in blocks.values():
        for path in stale_figures(block):
            write_text(path, block.figures[path])
    text = page.with_blocks(
        {directive: block.text for directive, block in blocks.items()}
    )
    if text != page.text:
        if read_text(page.path) != page.text:
            return [*problems, f"{page.name}: it was edited meanwhile; refresh it again"]
        write_text(page.path, text)
        print(f"refreshed {page.name}", file=sys.stderr)
    return problems


def check_page(book: Book, page: Page, quick: bool) -> list[str]:
    blocks, problems = produce(book, page, quick)
    for directive, block in blocks.items():
        if block.text != directive.block:
            lines = difflib.unified_diff(
                directive.block.split("\n"), block.text.split("\n"), n=0, lineterm=""
            )
            detail = "".join(f"\n    {line}" for line in list(lines)[3:13])
            problems.append(f"{directive.place}: this {directive.kind} is stale{detail}")
        problems += [
            f"{directive.place}: {path.name} is stale" for path in stale_figures(block)
        ]
    return problems


def name_clashes(pages: list[Page]) -> list[str]:
    """Two pictures of one stage would overwrite each other if they shared a name. They
    may if only their captions differ."""
    keys = {
        d: (page.number[:1], tuple(d.stage_and_words()[1]))
        for page in pages
        for d in page.of_kind(*pictures.PICTURE_KINDS)
    }
    sources = {
        (keys[d], "\n".join(d.lines).partition("\ncaption ")[0]) for d in keys
    }
    uses = Counter(key for key, _ in sources)
    return [
        f"{d.place}: another picture has this name" for d in keys if uses[keys[d]] > 1
    ]


def refresh(book: Book, pages: list[Page], quick: bool = False) -> list[str]:
    """Rewrites what is stale. Returns the problems that only a writer can mend."""
    found = in_parallel(lambda page: refresh_page(book, page, quick), pages)
    return [problem for problems in found for problem in problems] + name_clashes(pages)


def check(book: Book, pages: list[Page], quick: bool = False) -> list[str]:
    """Changes nothing. Returns every problem, each naming its page."""
    found = in_parallel(lambda page: check_page(book, page, quick), pages)
    problems = [problem for problems in found for problem in problems] + name_clashes(
        pages
    )
    is_whole_book = len(pages) == len(book.pages)
    for stage in sorted({*book.repository.stages, *(p.stage for p in book.tutorial)}):
        last = [page for page in book.tutorial if page.stage == stage][-1:]
        if is_whole_book or (last and last[0] in pages):
            problems += missing_lines(book.walk(stage))
    return problems + (stray_figures(book) + hidden_lines(book) if is_whole_book else [])
