"""The commands that ./run hands over."""

from __future__ import annotations

import argparse
import shutil
import sys
from contextlib import nullcontext
from pathlib import Path

from .changes.history import make_history
from .changes.pager import show_paged
from .changes.telling import tell
from .diffs.carry import carry
from .diffs.patch import make_patch
from .diffs.terminal import coloured
from .errors import BookError, ReaderError, complaint
from .pages import refresh, reports
from .pages.book import Book
from .pages.exercises import find_exercise
from .pages.page import Page, plural
from .reader import cli as reader
from .reader import exercising
from .reader.folder import Folder
from .repository import Repository, join_lines, write_text
from .running.cache import Cache, cache_for
from .running.progress import reporting
from .site.assemble import build_site
from .site.pdf import PDF
from .slips.measure import measure

Arguments = argparse.Namespace


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="./run")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    command = commands.add_parser(
        "diff",
        description="What the engine gained in a stage or a lesson, in the book's order. "
        "On a terminal it goes through $PAGER, or else less.",
    )
    command.add_argument("subject", metavar="vN|PAGE", help="such as v3, encore or 3.5")
    for flag, use in (
        ("--all", "also the given files, the tool and the tests"),
        ("--by-file", "each file once, in the order of their names"),
        ("--no-pager", "print it all at once"),
    ):
        command.add_argument(flag, action="store_true", help=use)

    command = commands.add_parser(
        "history", description="Makes a git repository with a commit for each lesson."
    )
    command.add_argument("folder", metavar="DIR", type=Path, help="new or empty")

    command = commands.add_parser(
        "carry",
        description="Merges a stage's uncommitted " "changes into the stages after it.",
    )
    command.add_argument("stage", metavar="vN")
    command.add_argument("paths", metavar="FILE", nargs="*", default=[])
    command.add_argument("--since", metavar="COMMIT", default="HEAD")

    command = commands.add_parser("site")
    command.add_argument("--strict", action="store_true", help="warnings are errors")
    command.add_argument("--playground", action="store_true", help="build it or fail")
    command.add_argument("--pdf", action="store_true", help="print the book too")

    add_page_commands(commands.add_parser("pages", description="For the book's writers."))
    return top


def add_page_commands(pages: argparse.ArgumentParser) -> None:
    actions = pages.add_subparsers(dest="action", required=True, metavar="ACTION")
    for name, purpose in (
        ("refresh", "rewrite the generated blocks and pictures"),
        ("check", "fail if anything is stale, missing or broken"),
        ("stats", "each page's words, lines and pictures"),
        ("slips", "make a reader's slips, and see how many the checks catch"),
    ):
        action = actions.add_parser(name, help=purpose)
        action.add_argument(
            "targets",
            metavar="PAGES",
            nargs="*",
            default=[],
            help="3.2, v3, an exercise or a path; all if none",
        )
        if name in ("refresh", "check"):
            action.add_argument("--quick", action="store_true", help="compile nothing")
        elif name == "slips":
            use = "by the check of a reader's own program"
            action.add_argument("--cases", action="store_true", help=use)
    action = actions.add_parser(
        "preview", help="the site, without the playground, in DIR"
    )
    action.add_argument("folder", metavar="DIR", type=Path)
    action = actions.add_parser("todo", help="the lines that no listing has yet")
    action.add_argument("stage", metavar="vN")
    action.add_argument("paths", metavar="FILE", nargs="*", default=[])
    action = actions.add_parser("solution", help="save DIR's changes as a solution.patch")
    action.add_argument("name", metavar="NAME")
    action.add_argument("folder", metavar="DIR")


def chosen_pages(book: Book, targets: list[str]) -> list[Page]:
    pages = [page for target in targets for page in book.select(target)]
    return list(dict.fromkeys(pages)) or book.pages


def report(problems: list[str], success: str) -> int:
    for problem in problems:
        print(problem, file=sys.stderr)
    print(plural(len(problems), "problem") if problems else success, file=sys.stderr)
    return 1 if problems else 0


def run_pages(book: Book, arguments: Arguments) -> int:
    if arguments.action == "todo":
        stage = book.repository.stage_number(arguments.stage)
        reports.show_todo(book.walk(stage), arguments.paths)
    elif arguments.action == "solution":
        exercise = find_exercise(book, arguments.name)
        solved = exercising.changed_tree(book, exercise, Folder.find(arguments.folder))
        patch = make_patch(book.repository.stage(exercise.stage), solved)
        write_text(exercise.folder / "solution.patch", join_lines(patch))
    elif arguments.action == "preview":
        target = arguments.folder.resolve()
        return report(build_site(book, target, False), f"{target}/index.html")
    elif arguments.action == "slips":
        return measure(book, chosen_pages(book, arguments.targets), arguments.cases)
    elif arguments.action == "stats":
        pages = (
            chosen_pages(book, arguments.targets) if arguments.targets else book.tutorial
        )
        reports.show_statistics(book, pages)
    else:
        pages = chosen_pages(book, arguments.targets)
        action = refresh.refresh if arguments.action == "refresh" else refresh.check
        success = f"{plural(len(pages), 'page')} up to date"
        return report(action(book, pages, arguments.quick), success)
    return 0


def run_site(book: Book, arguments: Arguments) -> int:
    target = book.repository.build / "book"
    with_playground = bool(shutil.which("em++") and shutil.which("npm"))
    problems = build_site(book, target, with_playground, arguments.pdf)
    asked_for = ("the PDF", "the playground") if arguments.playground else ("the PDF",)
    is_lacking = any(problem.startswith(asked_for) for problem in problems)
    has_failed = bool(problems) and (arguments.strict or is_lacking)
    for problem in problems:
        print(f"{'error' if has_failed else 'warning'}: {problem}", file=sys.stderr)
    state = "is ready"
    if problems:
        state = f"can be read, in spite of {plural(len(problems), 'problem')}"
    if (target / PDF).exists():
        print(f"The PDF is {target / PDF}", file=sys.stderr)
    print(f"The book {state}. Open this in a browser:", file=sys.stderr)
    print(target / "index.html")
    return 1 if has_failed else 0


def dispatch(book: Book, arguments: Arguments) -> int:
    repository, command = book.repository, arguments.command
    if command in reader.COMMANDS:
        with reporting() if command in reader.COMPILING else nullcontext():
            return reader.dispatch(book, arguments)
    if command == "diff":
        lines = tell(book, arguments.subject, arguments.all, arguments.by_file)
        show_paged(join_lines(list(map(coloured, lines))), not arguments.no_pager)
        return 0
    if command == "history":
        return make_history(book, arguments.folder)
    if command == "carry":
        stage = repository.stage_number(arguments.stage)
        return 0 if carry(repository, stage, arguments.paths, arguments.since) else 1
    if command == "site":
        return run_site(book, arguments)
    return run_pages(book, arguments)


def main(root: Path, words: list[str]) -> int:
    if words and words[0] in reader.COMMANDS:
        arguments = reader.parse(words[0], words[1:])
    else:
        arguments = parser().parse_args(words)
    try:
        repository = Repository(root)
        if arguments.command not in (*reader.COMPILING, "pages"):
            unused = Cache(repository.build / "cache")
            return dispatch(Book(repository, unused), arguments)
        # The book's writers need far more of the cache than a reader does.
        cache = cache_for(repository.build, is_bounded=arguments.command != "pages")
        with nullcontext() if vars(arguments).get("watch") else cache.in_use():
            return dispatch(Book(repository, cache), arguments)
    except (BookError, OSError) as error:
        print(complaint(error), file=sys.stderr)
        return 1 if isinstance(error, ReaderError) else 2
    except KeyboardInterrupt:
        return 130
