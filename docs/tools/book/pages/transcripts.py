"""The blocks that show what a program prints."""

from __future__ import annotations

import os
import re
from itertools import takewhile
from pathlib import Path
from typing import Callable

from ..errors import BookError
from ..repository import Tree, engine_of, read_text, split_lines
from ..running.cache import digest
from ..running.process import run
from ..running.shell import MINE, SECONDS, run_commands, transcribe
from .block import Block
from .book import Book
from .exercises import SCRATCH, solved_at
from .page import TOKEN, Directive, Page, fence

SPEED = re.compile(r" +[\d.]+ MB/s$", re.MULTILINE)
STAMP = re.compile(r"\n<!--ran \w+-->")
TIMING_SOURCES = (
    "docs/tools/programs/request.hpp",
    "docs/tools/programs/timing.cpp",
    "encore/bench/texts.cpp",
)


def commands_of(directive: Directive) -> list[str]:
    commands = [line.removeprefix("$ ") for line in directive.lines]
    if not commands:
        raise BookError(f"'{directive.kind}' takes its commands on the lines below")
    return commands


def as_typed(book: Book, directive: Directive, page: Page | None = None) -> list[str]:
    """The commands, with "try" and "time" spelt out for `page`. That is by default the
    directive's own once its listings have begun, and before that the previous one."""
    own = directive.page
    if not own.number:
        return commands_of(directive)
    has_begun = any(d.start < directive.start for d in own.of_kind("listing"))
    number = (page or (own if has_begun else book.previous(own))).number
    return [
        re.sub(r"(^|; )(try|time) ", rf"\1./run \2 {MINE} {number} ", command)
        for command in commands_of(directive)
    ]


def code_at(book: Book, directive: Directive) -> Tree | None:
    """What the reader's folder holds when they come to a directive."""
    page = directive.page
    return book.walk(page.stage).engine_at[directive] if page.number else None


def solved_copy(book: Book, page: Page, commands: list[str]) -> dict[str, str | Path]:
    """On an exercise's pages, the reader's copy holds our solution, and is built."""
    text = "\n".join(commands)
    if not page.name.startswith("docs/exercises/") or SCRATCH not in text:
        return {}
    solved, tool = solved_at(book, page), f"{SCRATCH}/b/rx"
    files: dict[str, str | Path] = {
        f"{SCRATCH}/{path}": code for path, code in engine_of(solved).items()
    }
    if tool in text:
        files[tool] = book.builder.tool(solved | book.repository.command)
    return files


def session(
    book: Book,
    commands: list[str],
    stage: int,
    tool: Callable[[int], Path],
    mine: Tree | None,
    files: dict[str, str | Path] | None = None,
) -> list[str]:
    results = run_commands(book.repository, commands, stage, tool, mine, files)
    return [line for pair in zip(commands, results) for line in transcribe(*pair)]


def transcript(book: Book, directive: Directive) -> Block:
    stage, words = directive.stage_and_words()
    if words:
        raise BookError(f"'{directive.kind}' takes its commands on the lines below")
    commands, mine = as_typed(book, directive), code_at(book, directive)
    files = solved_copy(book, directive.page, commands)
    return Block(fence("console", session(book, commands, stage, book.tool, mine, files)))


def progress(book: Book, directive: Directive) -> Block:
    """A transcript whose first command gave something else before this page."""
    page, block = directive.page, transcript(book, directive)
    now = as_typed(book, directive)[:1]
    if f"./run try {MINE} " not in now[0]:
        raise BookError("'progress' begins with a line like: try 'dog|dot' dot")
    then = as_typed(book, directive, book.previous(page))[:1]
    old = book.walk(page.stage).before[page].engine
    before = session(book, then, page.stage, book.tool, old)
    shown = split_lines(block.text)[2:-1]
    if before[1:] == list(takewhile(lambda line: not line.startswith("$ "), shown)):
        raise BookError(f"{now[0]} printed the same before this page")
    return block


def timing(book: Book, directive: Directive) -> Block:
    """A transcript with speeds, which differ from run to run. The page keeps those that
    it has, unless something else has changed or RX_RETIME asks for new ones. Optimised
    builds are slow, so a stamp spares us running the same code and commands again."""
    old, keeps = STAMP.sub("", directive.block), "RX_RETIME" not in os.environ
    if keeps and stamped(book, directive, old) == directive.block:
        return Block(directive.block)
    new = transcript(book, directive).text
    if not SPEED.search(new):
        raise BookError("'timing' has a line like: time '[a-z]+ing' prose")
    is_same = SPEED.sub("", new) == SPEED.sub("", old)
    return Block(stamped(book, directive, old if is_same and keeps else new))


def stamped(book: Book, directive: Directive, shown: str) -> str:
    """A timing, with a digest of what it shows, speeds aside, and of all that it ran."""
    commands, root = as_typed(book, directive), book.repository.root
    names = [*TIMING_SOURCES, *re.findall(r"docs/\S+\.cpp", " ".join(commands))]
    sources = [read_text(root / name) for name in names]
    stamp = digest(code_at(book, directive), commands, sources, SPEED.sub("", shown))
    return f"{shown}\n<!--ran {stamp}-->"


def count(book: Book, directive: Directive) -> Block:
    page, (command,) = directive.page, directive.body
    if not page.text[:directive.start].rpartition("\n")[2].strip(" -*>"):
        raise BookError(
            "GitHub stops reading Markdown at a line that starts with a count"
        )
    (result,) = run_commands(book.repository, [command], page.stage, book.tool)
    value = result.output.strip()
    if result.status > 1 or not value or "\n" in value or "<" in value:
        raise BookError(f"a count prints one short line, but this prints: {value}")
    return Block(value)


def output(book: Book, directive: Directive) -> Block:
    """Runs the program in the cpp fence above, linked with the engine."""
    above = TOKEN.finditer(directive.page.text[:directive.start])
    programs = [token["code"] for token in above if token["language"] == "cpp"]
    if not programs:
        raise BookError("'output' follows a cpp fence that holds a whole program")
    tree = book.tree_for(directive) | {"example.cpp": programs[-1]}
    program = book.builder.program(tree, "example.cpp")
    result = run([str(program)], program.parent, seconds=SECONDS)
    if result.status != 0:
        raise BookError(f"the program fails ({result.ending}):\n{result.output}")
    return Block(fence("text", split_lines(result.output)))
