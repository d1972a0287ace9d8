"""A tempting mistake as a patch, and the proof that it goes wrong."""

from __future__ import annotations

from pathlib import Path

from ..diffs.patch import apply_patch, parse_patch
from ..errors import BookError
from ..repository import Tree, engine_of, split_lines
from ..running.failures import in_brief
from ..running.shell import MINE
from ..running.topics import require_topic, run_topic
from .block import Block
from .book import Book
from .exercises import solved_at
from .page import Directive, fence
from .transcripts import as_typed, session

PROOFS = ("wrong-transcript", "wrong-test")


def trees(book: Book, directive: Directive) -> tuple[int, Tree, Tree]:
    """The stage of a wrong way, and its files without and with the mistake."""
    stage, words = directive.stage_and_words()
    if not words or words[1:] not in ([], ["here"], ["solved"]):
        raise BookError("'wrong-way' takes a path, then perhaps a stage, here or solved")
    is_solved = "solved" in words
    right = solved_at(book, directive.page) if is_solved else book.tree_for(directive)
    wrong = apply_patch(right, parse_patch(directive.body, words[0]))
    if wrong == right:
        raise BookError("the patch changes nothing")
    return stage, right, wrong


def wrong_way(book: Book, directive: Directive) -> Block:
    page = directive.page
    stage, _, _ = trees(book, directive)
    later = [d for d in page.of_kind("wrong-way", *PROOFS) if d.start > directive.start]
    if not later or later[0].kind not in PROOFS:
        raise BookError("a wrong way needs a 'wrong-transcript' or 'wrong-test' after it")
    path, *here = directive.stage_and_words()[1]
    link = f"`{path}`" if here else page.file_link(stage, path)
    code = fence("diff", [line.rstrip() for line in directive.body])
    return Block(f"**A wrong way**, not to be typed, in {link}:\n\n{code}")


def patch_before(directive: Directive) -> Directive:
    earlier = [
        d for d in directive.page.of_kind("wrong-way") if d.start < directive.start
    ]
    if not earlier:
        raise BookError(f"'{directive.kind}' needs a 'wrong-way' before it")
    return earlier[-1]


def wrong_transcript(book: Book, directive: Directive) -> Block:
    patch = patch_before(directive)
    stage, right, wrong = trees(book, patch)
    commands = as_typed(book, directive)
    if any((MINE in command) != ("here" in patch.arguments) for command in commands):
        raise BookError("'try' proves a wrong way that has 'here'; './run vN' the others")

    def tool(number: int) -> Path:
        if number != stage:
            return book.tool(number)
        return book.builder.tool(book.repository.with_tool(stage) | engine_of(wrong))

    lines = session(book, commands, stage, tool, engine_of(wrong))
    if lines == session(book, commands, stage, book.tool, engine_of(right)):
        raise BookError(
            "the wrong way prints the same as the right one:\n" + "\n".join(lines)
        )
    return Block(f"With that mistake:\n\n{fence('console', lines)}")


def wrong_test(book: Book, directive: Directive) -> Block:
    if len(directive.arguments) != 2:
        raise BookError(
            "'wrong-test' takes a topic and a test, as in: groups Groups.Nest"
        )
    topic, test = directive.arguments
    _, right, wrong = trees(book, patch_before(directive))
    require_topic(topic, right)
    control = run_topic(book.builder, right, topic, test)
    if control.failures or not control.passed:
        raise BookError(
            f"{test} must be a test of '{topic}' that passes without the patch"
        )
    outcome = run_topic(book.builder, wrong, topic, test)
    if not outcome.failures:
        raise BookError(f"{test} passes in spite of the wrong way")
    name, printed = next(iter(outcome.failures.items()))
    code = fence("text", split_lines(in_brief(printed)))
    return Block(f"With that mistake, the test `{name}` fails:\n\n{code}")
