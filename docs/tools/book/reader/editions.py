"""A folder goes on with the edition of the book that it began.

An edition ends when a listing or a test changes in a way that a reader would notice. Its
pages, stages and tools are then read from git's history, and it judges its own folders.
"""

from __future__ import annotations

import argparse
import io
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from ..errors import BookError
from ..pages.book import Book
from ..repository import Repository
from ..running.cache import writable
from .commands import status
from .desk import Desk
from .folder import Folder
from .record import EDITION, FINISHED

# The last commit of each edition that has ended.
LAST_COMMITS = {1: "a25114093bf459e415bf2900494f5b367dcc7372"}

# The pages that an earlier edition had under another number, and where they are now.
MOVED = {
    "1.6": "1.5",
    "6.5": "7.2",
    "6.6": "7.3",
    "6.7": "7.4",
    "6.8": "8.1",
    "6.9": "8.2",
    "6.10": "8.3",
    "6.11": "8.4",
    "6.12": "8.5",
    "6.13": "8.6",
    "6.14": "8.7",
}
FLAGS = ("public", "exact", "watch", "only")
# What can be done with a folder of an earlier edition.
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


def carry_on(book: Book, folder: Folder, arguments: argparse.Namespace) -> int | None:
    """Has a folder's own edition run a command, and remembers the page for it. Gives no
    exit status for an exercise that only this edition has."""
    command, record = arguments.command, folder.record()
    flags = [f"--{flag}" for flag in FLAGS if vars(arguments).get(flag)]
    if lacking := {command, *flags} - KNOWN:
        raise BookError(
            f"this folder follows edition {record.edition} of the book, and "
            f"{min(lacking)} needs edition {EDITION}; check and compare still work on it"
        )
    root, place = unpacked(book.repository, record.edition), str(folder.path)
    if command == "exercise":
        if not (root / "docs/exercises" / arguments.name).is_dir():
            return None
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


def hand_over(book: Path, edition: int, words: list[str]) -> int:
    """Runs a command of ./run as the edition in `book` has it."""
    print(
        f"note: this folder follows edition {edition} of the book, whose pages begin at "
        f"{book / 'docs/index.md'}",
        file=sys.stderr,
        flush=True,
    )
    command = [sys.executable, "-X", "utf8", str(book / "docs/tools/run_book.py"), *words]
    if sys.stdout.isatty():
        return subprocess.run(command).returncode
    # Its exit status would be lost if the pipe that it writes to were closed.
    done = subprocess.run(command, stdout=subprocess.PIPE)
    print(done.stdout.decode("utf-8", "replace"), end="")
    return done.returncode
