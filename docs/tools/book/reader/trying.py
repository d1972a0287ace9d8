"""./run try: the reader's own engine, on a pattern and a text of their choice."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import Callable

from ..errors import BookError
from ..pages.book import Book
from ..repository import PROLOGUE, Tree, write_text
from ..running.builder import Builder
from ..running.cache import BuildError
from ..running.process import Finished, run
from ..running.topics import SECONDS
from ..running.trials import trial_program
from . import blame
from .commands import advise, report, supplied
from .crashes import crash_site

# The engine's options, as the rx command spells them.
OPTIONS = """--ignore-case --dot-all --textbook --multiline --reduce-epsilons
    --no-reduce-epsilons --no-fast-paths""".split()
DRAWING = "build/steps.html"


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("pattern", metavar="PATTERN")
    command.add_argument("text", metavar="TEXT")
    shown = command.add_mutually_exclusive_group()
    shown.add_argument("--draw", action="store_true", help="make a step-through page")
    shown.add_argument("--table", action="store_true", help="the same, as two tables")
    shown.add_argument("--tree", action="store_true", help="the parser's tree")
    shown.add_argument("--count", action="store_true", help="the runner's work")
    shown.add_argument("--replace", metavar="WITH", help="replace each match")
    for flag in "--full", *OPTIONS:
        names = ["-i", flag] if flag == "--ignore-case" else [flag]
        command.add_argument(*names, action="append_const", const=flag, dest="flags")
    command.epilog = "The other flags are those of rx match. A -- ends the flags."


def program_and_flags(arguments: argparse.Namespace) -> tuple[str, list[str]]:
    flags = arguments.flags or []
    if arguments.draw or arguments.table:
        if "--full" in flags:
            raise BookError("a drawing shows an ordinary search; leave out --full")
        return "picture", [*flags, "--format", "html" if arguments.draw else "text"]
    if arguments.tree or arguments.count:
        return "inspect", [*flags, "--tree" if arguments.tree else "--count"]
    if arguments.replace is not None:
        return "match", [*flags, "--replace", arguments.replace]
    return "match", flags


def try_pattern(book: Book, arguments: argparse.Namespace) -> int:
    path, page = arguments.folder, book.page(arguments.page)
    walk = book.walk(page.stage)
    point = walk.after[page]
    name, flags = program_and_flags(arguments)
    if page.stage == PROLOGUE and flags:
        raise BookError("the toy takes no flags; they and drawings begin on page 1.1")
    words = [arguments.pattern, arguments.text]
    if page.stage != PROLOGUE:
        words = [*flags, "--", *words]
    engine = supplied(path, page, point, public_only=False)

    def build(builder: Builder, code: Tree = engine) -> Path:
        return trial_program(builder, name, walk.with_command, code)

    try:
        program = build(book.builder)
    except BuildError as error:
        blame.rule_out(book.builder, lambda: build(book.builder, point.engine))
        report(error, "Your engine", path)
        advise(path, page, sorted(point.engine.keys() - engine.keys()))
        return 2
    result = run([str(program), *words], program.parent, seconds=SECONDS)
    if result.status == 0 and arguments.draw:
        write_text(path / DRAWING, result.output)
        print((path / DRAWING).resolve())
        return 0
    return show_result(result, lambda: crash_site(book.builder, engine, build, words))


def show_result(result: Finished, locate_crash: Callable[[], str]) -> int:
    """Prints what a reader's program did, and returns an exit status for that."""
    if result.status <= 128:
        print(result.output, end="", file=sys.stderr if result.status else sys.stdout)
    elif result.was_stopped:
        print(first_lines(result.output), end="", flush=True)
        print(f"run: stopped after {SECONDS} seconds of work", file=sys.stderr)
    else:
        print(locate_crash(), file=sys.stderr)
    return min(result.status, 2)


def first_lines(output: str) -> str:
    """An endless loop may have printed a great deal."""
    return "".join(output.splitlines(keepends=True)[:10])
