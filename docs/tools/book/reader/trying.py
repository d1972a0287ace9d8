"""./run try: the reader's own engine, on a pattern and a text of their choice."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import Callable

from ..errors import BookError
from ..pages.page import Page
from ..repository import PROLOGUE, Tree, join_lines, split_lines, write_text
from ..running.builder import Builder
from ..running.cache import BuildError
from ..running.failures import as_printed, error_in_brief, narrowed
from ..running.process import Finished, run
from ..running.topics import SECONDS
from ..running.trials import trial_program
from . import blame, explaining, given
from .crashes import crash_site
from .desk import Desk
from .explaining import Failure
from .folder import Folder
from .supplying import supply

# The engine's options, as the rx command spells them.
OPTIONS = """--ignore-case --dot-all --textbook --multiline --reduce-epsilons
    --no-reduce-epsilons --no-fast-paths""".split()
DRAWING = "build/steps.html"
LOOKS_INSIDE = (
    "your engine can match, but --draw, --table, --tree and --count look inside it, and "
    "need the book's names there."
)


def add_flags(command: argparse.ArgumentParser) -> None:
    shown = command.add_mutually_exclusive_group()
    shown.add_argument("--draw", action="store_true", help="make a step-through page")
    shown.add_argument("--table", action="store_true", help="the same, as two tables")
    shown.add_argument("--tree", action="store_true", help="the parser's tree")
    shown.add_argument("--count", action="store_true", help="the runner's work")
    shown.add_argument("--replace", metavar="WITH", help="replace each match")
    own = "for a program of your own: "
    use = own + "what a match can begin with. Give no TEXT"
    shown.add_argument("--first", action="store_true", help=use)
    use = own + "begin the search at this byte"
    command.add_argument("--from", dest="start", metavar="OFFSET", type=int, help=use)
    for flag in "--full", *OPTIONS:
        names = ["-i", flag] if flag == "--ignore-case" else [flag]
        command.add_argument(*names, action="append_const", const=flag, dest="flags")
    command.epilog = "The other flags are those of rx match. A -- ends the flags."


def program_and_flags(arguments: argparse.Namespace) -> tuple[str, list[str]]:
    flags = arguments.flags or []
    if arguments.first or arguments.start is not None:
        raise BookError("--first and --from are for a program that speaks the protocol")
    if arguments.draw or arguments.table:
        if "--full" in flags:
            raise BookError("a drawing shows an ordinary search; leave out --full")
        return "picture", [*flags, "--format", "html" if arguments.draw else "text"]
    if arguments.tree or arguments.count:
        return "inspect", [*flags, "--tree" if arguments.tree else "--count"]
    if arguments.replace is not None:
        return "match", [*flags, "--replace", arguments.replace]
    return "match", flags


def built(
    desk: Desk, page: Page, build: Callable[[Page, Tree], Path], is_named: bool
) -> tuple[Page, Tree] | None:
    """The page and the engine with which `build` succeeds. Otherwise it says why not.
    A page that was not named gives way to the one before, until it has been begun."""
    previous = desk.book.previous(page)
    may_go_back = not is_named and desk.own(previous) and not desk.lines_typed(page)[0]
    if may_go_back and desk.is_untyped(page):
        return built(desk, previous, build, True)
    point, now = given.after(desk.book, page), desk.recorded_page
    if not now or now.order <= page.order:
        supply(desk, page)

    def engine_with(own: Tree) -> Tree:
        return given.within_reach(given.given_engine(point), own)

    def attempt(own: Tree) -> Failure | None:
        try:
            build(page, engine_with(own))
        except BuildError as error:
            return Failure(error, engine_with(own))
        return None

    own = desk.own(page)
    if own and not (failure := attempt(own)):
        return page, engine_with(own)
    if later := explaining.has_gone_on(desk, page):
        return built(desk, later, build, True)
    if may_go_back:
        return built(desk, previous, build, True)
    if not own or desk.is_untyped(page) or not failure:
        explaining.say_it_is_untyped(desk, page)
        return None
    blame.rule_out(desk.book.builder, lambda: build(page, point.engine))
    explaining.explain(desk, page, failure, attempt)
    return None


def try_pattern(desk: Desk, page: Page, arguments: argparse.Namespace) -> int:
    book = desk.book
    name, flags = program_and_flags(arguments)
    if page.stage == PROLOGUE and flags:
        raise BookError("the toy takes no flags; they and drawings begin on page 1.1")
    words = [arguments.pattern, arguments.text]
    if page.stage != PROLOGUE:
        words = [*flags, "--", *words]

    def build(page: Page, code: Tree, builder: Builder = book.builder) -> Path:
        stage = book.walk(page.stage).with_command
        try:
            return trial_program(builder, name, stage, code)
        except BuildError as error:
            if name == "match":
                raise
            trial_program(builder, "match", stage, code)
            ours = given.after(book, page).engine
            blame.rule_out(builder, lambda: trial_program(builder, name, stage, ours))
            raise BookError(f"{LOOKS_INSIDE}\n{error_in_brief(str(error))}") from None

    if not (found := built(desk, page, build, bool(arguments.page))):
        return 2
    page, engine = found
    program = build(page, engine)
    result = run([str(program), *words], program.parent, seconds=SECONDS)
    if result.status == 0 and arguments.draw:
        return show_drawing(desk.folder, result.output)

    def locate_crash() -> str:
        return crash_site(book.builder, engine, lambda b: build(page, engine, b), words)

    return show_result(result, locate_crash)


def show_drawing(folder: Folder, output: str) -> int:
    printed, start, drawing = output.partition("<!doctype html>")
    write_text(folder.path / DRAWING, start + drawing)
    print(f"{printed}{(folder.path / DRAWING).resolve()}")
    return 0


def show_result(result: Finished, locate_crash: Callable[[], str]) -> int:
    """Prints what a reader's program did, and returns an exit status for that."""
    if result.status <= 128:
        print(result.output, end="", file=sys.stderr if result.status else sys.stdout)
    elif result.was_stopped:
        print(first_lines(result.output), end="", flush=True)
        print(f"run: stopped after {SECONDS} seconds of work", file=sys.stderr)
    else:
        printed = as_printed(result.output).strip()
        print(f"{printed}\n{locate_crash()}".lstrip(), file=sys.stderr)
    return min(result.status, 2)


def first_lines(output: str) -> str:
    """An endless loop may have printed a great deal."""
    return join_lines([narrowed(line) for line in split_lines(output)[:10]])
