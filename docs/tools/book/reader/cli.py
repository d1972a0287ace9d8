"""The command lines of the reader's commands, in which DIR and PAGE may be left out."""

from __future__ import annotations

import argparse
import re
from pathlib import Path

from ..pages.book import Book
from ..pages.exercises import find_exercise
from ..pages.page import Page
from ..practice import commands as practice
from ..practice import starters
from . import commands, editions, exercising, timing, trying
from .checking import Choice, check
from .desk import Desk, note
from .folder import Folder, folder_around, has_code
from .record import EDITION
from .restoring import restore
from .watching import typed_code, watch

Arguments = argparse.Namespace

COMMANDS = {
    "start": ("DIR [PAGE]", "Makes your own copy of the code, as it is before a page."),
    "status": ("[DIR]", "Shows the pages that you have passed, and the one you are on."),
    "check": ("[DIR] [PAGE]", "Runs the tests due by the end of a page."),
    "try": ("[DIR] [PAGE] PATTERN TEXT", "Runs your code on a pattern and a text."),
    "time": ("[DIR] [PAGE] PATTERN TEXT", "Times your fast paths, beside your runner."),
    "compare": ("[DIR] [PAGE]", "Shows how your code differs from the book's."),
    "restore": (
        "[DIR] [PAGE] [FILE...]",
        "Puts the book's code, as it is before a page, in place of yours, which is kept.",
    ),
    "exercise": ("NAME [DIR] [PART]", "Runs an exercise's test, or a side trip's parts."),
}
COMPILING = ("check", "try", "time", "exercise")
PAGE = re.compile(r"\d+\.\d+")
FLAG = re.compile(r"--?[^\W\d]\S*")


def parser(command: str) -> argparse.ArgumentParser:
    operands, purpose = COMMANDS[command]
    if "[DIR]" in operands:
        purpose += " DIR is the folder that you are in, unless you name one."
    if "[DIR] [PAGE]" in operands:
        purpose += " PAGE is like 3.2, and is the folder's own unless you name one."
    flags = argparse.ArgumentParser(
        f"./run {command}", f"./run {command} {operands} [FLAG...]", purpose
    )
    if command == "check":
        for flag, use in (
            ("--watch", "check again at each save, and move on when the page passes"),
            ("--public", "only the tests that use nothing but rx/regex.hpp"),
        ):
            flags.add_argument(flag, action="store_true", help=use)
        use = "one test, such as Repeats.SkipLoopOrBoth, a suite or a topic; or one case"
        flags.add_argument("--only", metavar="NAME", default="", help=use)
        use = "check any program that speaks the protocol; CMD runs in DIR, and is kept"
        flags.add_argument("--command", dest="program", metavar="CMD", help=use)
    elif command == "start":
        use = "a starter with no engine in it, to write your own"
        flags.add_argument("--language", choices=list(starters.LANGUAGES), help=use)
    elif command == "compare":
        flags.add_argument("--exact", action="store_true", help="comments and layout too")
    elif command in ("try", "time", "exercise"):
        {"try": trying, "time": timing, "exercise": exercising}[command].add_flags(flags)
    return flags


def parse(command: str, words: list[str]) -> Arguments:
    """argparse reads the flags. What an operand is depends on how many there are."""
    flags = parser(command)
    has_end = "--" in words and "--demo" not in words[:words.index("--")]
    end = words.index("--") if has_end else len(words)
    arguments, operands = flags.parse_known_args(words[:end])
    if unknown := [word for word in operands if FLAG.fullmatch(word)]:
        flags.error(f"unrecognized arguments: {' '.join(unknown)}")
    arguments.command, arguments.page, arguments.line = command, None, [command, *words]
    operands += words[end + 1:]
    if vars(arguments).get("first"):
        operands.append("")  # It takes no text.
    needed = {"start": 1, "exercise": 1, "try": 2, "time": 2}.get(command, 0)
    if len(operands) < needed:
        required = [word for word in COMMANDS[command][0].split() if word[0] != "["]
        flags.error(f"it needs {' and '.join(required)}")
    if command in ("try", "time"):
        *operands, arguments.pattern, arguments.text = operands
    elif command == "exercise":
        arguments.name = operands.pop(0)
    is_first_dir = operands and (command == "start" or is_dir(command, operands))
    arguments.folder = operands.pop(0) if is_first_dir else None
    if command == "exercise":
        is_part = operands and operands[0].isdecimal()
        arguments.part = int(operands.pop(0)) if is_part else None
    elif operands and command != "status":
        if command != "restore" or PAGE.fullmatch(operands[0]):
            arguments.page = operands.pop(0)
    if operands and command != "restore":
        flags.error(f"unrecognized arguments: {' '.join(operands)}")
    arguments.files = operands
    return arguments


def is_dir(command: str, operands: list[str]) -> bool:
    """Whether the first operand is DIR, and not what may come after it."""
    first = operands[0]
    if has_code(Path(first)) or not first.strip("./"):
        return True
    if command == "restore":
        return not folder_around(Path.cwd()) and not PAGE.fullmatch(first)
    is_number = first.isdecimal() if command == "exercise" else PAGE.fullmatch(first)
    return len(operands) > 1 or not is_number


def dispatch(book: Book, arguments: Arguments) -> int:
    command = arguments.command
    if command == "start" and arguments.language:
        page = practice.lesson_numbered(book, arguments.page or "1.1")
        return starters.start(Folder(arguments.folder), page, arguments.language)
    if command == "start":
        page = page_numbered(book, arguments.page or "1.1")
        return commands.start(book, Folder(arguments.folder), page)
    has_program = vars(arguments).get("program") is not None
    folder = (Folder.for_program if has_program else Folder.find)(arguments.folder)
    if folder.record().edition == 2:
        editions.settle_second(book, folder, arguments)
    if has_program:
        practice.adopt(book, folder, arguments.program, arguments.page)
    record = folder.record()
    # Typed code that is checked through a command can still be compared and restored.
    if record.command and (command in ("status", "check", "try") or not record.given):
        return practice.dispatch(book, folder, arguments)
    if record.edition not in (2, EDITION):
        if (status := editions.carry_on(book, folder, arguments)) is not None:
            return status
    if command == "exercise":
        exercise = find_exercise(book, arguments.name)
        return exercising.run_exercise(book, exercise, folder, arguments)
    desk = Desk(book, folder)
    if command == "status":
        return commands.status(desk)
    page = page_numbered(book, arguments.page) if arguments.page else desk.page_now()
    if command == "compare":
        return commands.compare(desk, page, arguments.exact)
    if command == "restore":
        return restore(desk, page, arguments.files)
    if command == "check":
        choice = Choice(arguments.public, arguments.only)
        if arguments.watch:
            return watch(book, folder, page, typed_code(book, folder, choice))
        return check(desk, page, choice)
    if not arguments.page and PAGE.fullmatch(arguments.pattern):
        note(f"{arguments.pattern} is taken as the pattern, as only a text follows")
    if command == "try":
        return trying.try_pattern(desk, page, arguments)
    return timing.time_pattern(desk, page, arguments)


def page_numbered(book: Book, number: str) -> Page:
    return book.page(editions.current_number(number))
