"""A folder goes on with the edition of the book that it began.

An edition ends when a listing or a test changes in a way that a reader would notice. Its
pages, stages and tools are then read from git's history, and it judges its own folders.
Edition 3 changed only the encore, so it takes on the folders that have not begun that.
"""

from __future__ import annotations

import argparse
import io
import os
import subprocess
import sys
import tempfile
import zipfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from ..errors import BookError
from ..pages.book import Book
from ..repository import Repository, read_text
from ..running.cache import writable
from .commands import status
from .desk import Desk
from .folder import Folder, launcher
from .likeness import squeezed_text
from .record import EDITION, FINISHED

# The last commit of each edition that has ended.
LAST_COMMITS = {
    1: "a25114093bf459e415bf2900494f5b367dcc7372",
    2: "64ce7fcd1cb23db1e2110b24e11478c79e812305",
}
# The first page of edition 2's encore, and the files that are first typed there.
ENCORE_PAGE = "7.1"
ENCORE_FILES = ("src/dfa/subset.hpp", "src/dfa/dfa.hpp")

# The pages that an earlier edition had under another number, and where they are now.
MOVED = {
    "1.6": "1.5",
    "6.5": "7.2",
    "6.6": "7.3",
    "6.7": "7.5",
    "6.8": "8.1",
    "6.9": "8.2",
    "6.10": "8.5",
    "6.11": "8.6",
    "6.12": "8.7",
    "6.13": "8.10",
    "6.14": "8.11",
}
FLAGS = ("public", "exact", "watch", "only")
# What can be done with a folder of edition 1.
KNOWN = {"status", "check", "compare", "exercise", "--public", "--exact"}


def current_number(number: str) -> str:
    """Takes a page's number from any edition, and says so if the page has moved."""
    if number in MOVED:
        print(f"note: page {number} is now page {MOVED[number]}", file=sys.stderr)
    return MOVED.get(number, number)


def unpacked(repository: Repository, edition: int) -> Path:
    """The repository as an earlier edition left it, in a folder under build/."""
    if edition not in LAST_COMMITS:
        raise BookError(
            f"this folder follows edition {edition} of the book, and this checkout has "
            f"only edition {EDITION}; update it with git pull"
        )
    target = writable(repository.build, "editions") / str(edition)
    if not target.exists():
        archive = zipfile.ZipFile(io.BytesIO(archive_of(repository, edition)))
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
            draft = Path(scratch, "draft")
            for member in archive.infolist():
                file = Path(archive.extract(member, draft))
                if member.external_attr >> 16 & 0o100:  # zipfile drops the right to run.
                    file.chmod(0o755)
            if not target.exists():
                draft.rename(target)
    return target


def archive_of(repository: Repository, edition: int) -> bytes:
    commit = LAST_COMMITS[edition]
    command = ["git", "-C", str(repository.root), "archive", "--format=zip", commit]
    try:
        return subprocess.run(command, capture_output=True, check=True).stdout
    except FileNotFoundError:
        remedy = "install git"
    except subprocess.CalledProcessError:
        remedy = "run git fetch --unshallow, or use a full git clone"
    raise BookError(
        f"this folder follows edition {edition} of the book, which is read from git's "
        f"history, and commit {commit[:7]} cannot be read here; {remedy}. "
        "Your files are as they were."
    )


def settle_second(book: Book, folder: Folder, arguments: argparse.Namespace) -> None:
    """Brings a folder of edition 2 into this one, unless it has begun the encore. Then
    that edition's tools take the place of this process, with the same command line."""
    if not has_begun_second_encore(book.repository, folder):
        with suppress(OSError):  # A folder that cannot be written can still be read.
            folder.save(replace(folder.record(), edition=EDITION))
        return
    root = unpacked(book.repository, 2)
    if lacks_exercise(root, arguments):
        return
    os.environ["RX_CACHE"] = str(book.builder.cache.folder)
    if launcher() == "./run":  # Those tools would give a page's path from their own top.
        os.environ["RX_RUN"] = str(book.repository.root / "run")
    os.execv(sys.executable, announced(root, 2, arguments.line))


def has_begun_second_encore(repository: Repository, folder: Folder) -> bool:
    record = folder.record()
    if not record.given:  # It holds a program of the reader's own.
        return False
    reached = record.passed + [record.page] * (record.page != ENCORE_PAGE)
    if any(number.startswith(("7.", "8.")) for number in reached):
        return True
    typed = encore_lines([folder.path])
    if not typed:
        return False
    # The reader may have updated the book, and typed from it before any command.
    second, current = (
        encore_lines([root / "encore", *root.glob("docs/tutorial/*/drafts/*")])
        for root in (unpacked(repository, 2), repository.root)
    )
    return len(typed & second) >= len(typed & current)


def encore_lines(places: list[Path]) -> set[str]:
    """The lines of code that any of some folders has in ENCORE_FILES."""
    files = [file for top in places for name in ENCORE_FILES for file in top.glob(name)]
    return {line for file in files for line in squeezed_text(read_text(file))}


def lacks_exercise(root: Path, arguments: argparse.Namespace) -> bool:
    is_exercise = arguments.command == "exercise"
    return is_exercise and not (root / "docs/exercises" / arguments.name).is_dir()


def carry_on(book: Book, folder: Folder, arguments: argparse.Namespace) -> int | None:
    """Has edition 1 run a command, and remembers the page for it, which it did not. Gives
    no exit status for an exercise that it lacks."""
    command, record = arguments.command, folder.record()
    flags = [f"--{flag}" for flag in FLAGS if vars(arguments).get(flag)]
    if lacking := {command, *flags} - KNOWN:
        raise BookError(
            f"this folder follows edition {record.edition} of the book, and "
            f"{min(lacking)} needs edition {EDITION}; check and compare still work on it"
        )
    root, place = unpacked(book.repository, record.edition), str(folder.path)
    if lacks_exercise(root, arguments):
        return None
    if command == "exercise":
        extra = [str(arguments.part)] * (arguments.part is not None)
        extra += [] if arguments.demo is None else ["--demo", *arguments.demo]
        return hand_over(root, record.edition, [command, arguments.name, place, *extra])
    desk = Desk(Book(Repository(root), book.builder.cache), folder)
    if not arguments.page and not desk.recorded_page:
        raise BookError(
            f"{folder.name} follows edition {record.edition} of the book, and has no "
            f"record of its page. Name it once, as in: {folder.command('check', '1.1')}"
        )
    if command == "status":
        return status(desk)
    page = desk.book.page(arguments.page) if arguments.page else desk.page_now()
    verdict = hand_over(root, record.edition, [command, place, page.number, *flags])
    if command == "check":
        # That edition has written the record anew, with nothing but the given files.
        record.given, now = folder.record().given, desk.recorded_page or page
        record.page = record.page or page.number
        if verdict == 0 and page.order >= now.order:
            following = desk.book.following(page)
            record.page = following.number if following else FINISHED
            record.passed = list(dict.fromkeys([*record.passed, page.number]))
        folder.save(record)
    return verdict


def announced(book: Path, edition: int, words: list[str]) -> list[str]:
    """A command of ./run as the edition in `book` has it. The reader is told of that."""
    print(
        f"note: this folder follows edition {edition} of the book, whose pages begin at "
        f"{book / 'docs/index.md'}",
        file=sys.stderr,
        flush=True,
    )
    return [sys.executable, "-X", "utf8", str(book / "docs/tools/run_book.py"), *words]


def hand_over(book: Path, edition: int, words: list[str]) -> int:
    command = announced(book, edition, words)
    if sys.stdout.isatty():
        return subprocess.run(command).returncode
    # Its exit status would be lost if the pipe that it writes to were closed.
    done = subprocess.run(command, stdout=subprocess.PIPE)
    print(done.stdout.decode("utf-8", "replace"), end="")
    return done.returncode
