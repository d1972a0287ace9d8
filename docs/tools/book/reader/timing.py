"""./run time: the reader's own fast paths, timed beside their runner."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from ..errors import BookError
from ..pages.page import Page
from ..repository import ENCORE, Tree, read_text
from ..running.builder import Builder
from ..running.process import run
from ..running.trials import trial_program
from .desk import Desk
from .trying import built

# The texts that docs/tools/programs/timing.cpp can make up.
SAMPLES = ("prose", "russian", "log", "ab")
SECONDS = 30


def add_flags(command: argparse.ArgumentParser) -> None:
    for flag, purpose in (
        ("--lines", "search each line alone; without --groups, only for yes or no"),
        ("--full", "ask whether the whole of each line matches"),
        ("--groups", "find the groups too"),
        ("--ignore-case", "as for rx match"),
    ):
        names = ["-i", flag] if flag == "--ignore-case" else [flag]
        command.add_argument(
            *names, action="append_const", const=flag, dest="flags", help=purpose
        )
    command.add_argument(
        "--words",
        metavar="N",
        type=word_count,
        help="put a list of N made-up words in place of WORDS in the pattern",
    )
    command.epilog = (
        f"TEXT is a file, or a sample: {', '.join(SAMPLES)}. With no flag, it finds "
        "every match. A -- ends the flags."
    )


def word_count(word: str) -> int:
    if not word.isdecimal() or not 1 <= int(word) <= 100_000:
        raise argparse.ArgumentTypeError("it takes a number from 1 to 100000")
    return int(word)


def words_for(arguments: argparse.Namespace) -> list[str]:
    """The command line of the timing program."""
    flags, text = arguments.flags or [], arguments.text
    if "--full" in flags and "--groups" in flags:
        raise BookError("a match of a whole line has no groups; leave out one flag")
    if arguments.words:
        if "WORDS" not in arguments.pattern:
            raise BookError("--words needs WORDS in the pattern, to say where they go")
        flags = [*flags, "--words", str(arguments.words)]
    if text not in SAMPLES:
        if not Path(text).is_file():
            raise BookError(f"'{text}' is no file, nor one of {', '.join(SAMPLES)}")
        text = str(Path(text).resolve())
    return [*flags, "--", arguments.pattern, text]


def time_pattern(desk: Desk, page: Page, arguments: argparse.Namespace) -> int:
    book = desk.book
    if page.stage < ENCORE and page is not book.walk(ENCORE - 1).pages[-1]:
        raise BookError("time needs a fast path, so it begins on the last page of v6")
    words = words_for(arguments)
    bench = book.repository.folder(ENCORE) / "bench"
    texts = {f"tool/try/{n}": read_text(bench / n) for n in ("texts.hpp", "texts.cpp")}
    builder = Builder(book.builder.cache, is_optimised=True)

    def build(page: Page, code: Tree) -> Path:
        stage = book.walk(page.stage).with_command
        return trial_program(builder, "timing", stage | texts, code)

    if not (found := built(desk, page, build, bool(arguments.page))):
        return 2
    program = build(*found)
    result = run([str(program), *words], program.parent, seconds=SECONDS)
    if result.status <= 128:
        print(result.output, end="", file=sys.stderr if result.status else sys.stdout)
    elif result.was_stopped:
        print(f"run: stopped after {SECONDS} seconds of work", file=sys.stderr)
    else:
        print("run: your engine crashed; ./run check may show where", file=sys.stderr)
    return min(result.status, 2)
