"""./run history: writes the engine's commits into a new git repository."""

from __future__ import annotations

import os
import shlex
import shutil
import subprocess
from pathlib import Path
from typing import Iterator

from ..diffs.file_diff import changed_paths
from ..errors import BookError
from ..pages.book import Book
from ..pages.page import plural
from ..repository import Tree, join_lines, write_text
from .commits import BOOK, Commit, commits

# A hash depends on the time, so that is fixed: a minute apart, from 1 January 2000.
FIRST_SECOND = 946_684_800
# git shows a commit's files in this order, which is the way that a pattern goes.
ORDER = """src/text/* */lexer.* */tree.* src/syntax/* */machine.hpp */compiler.*
    src/machine/* src/match/* src/*/* src/* include/*""".split()


def make_history(book: Book, folder: Path) -> int:
    if os.path.lexists(folder) and not folder.is_dir():
        raise BookError(f"{folder} is a file; name a new or empty folder")
    is_new = not folder.exists()
    if not is_new and os.listdir(folder):
        raise BookError(f"{folder} has files in it; name a new or empty folder")
    history = list(commits(book))
    folder.mkdir(parents=True, exist_ok=True)
    try:
        write_repository(folder, history)
    except BaseException:
        for path in [folder] if is_new else folder.iterdir():
            shutil.rmtree(path) if path.is_dir() else path.unlink()
        raise
    git_there = f"git -C {shlex.quote(str(folder))}"
    print(
        f"{folder} is a git repository of the engine: {plural(len(history), 'commit')}, "
        f"of which {len(book.tutorial)} are lessons.\n"
        "Its README.md says what you can do with it. To begin:\n"
        f"  {git_there} log --oneline --reverse\n"
        f"  {git_there} show page-{book.tutorial[0].number}"
    )
    return 0


def write_repository(folder: Path, history: list[Commit]) -> None:
    git(folder, "init", "--quiet", "--template=")
    git(folder, "symbolic-ref", "HEAD", "refs/heads/main")
    git(folder, "fast-import", "--quiet", stream=b"".join(import_stream(history)))
    git(folder, "reset", "--quiet", "--hard")
    write_text(folder / ".git/info/order", join_lines(ORDER))
    git(folder, "config", "diff.orderFile", ".git/info/order")
    git(folder, "config", "blame.date", "short")


def git(folder: Path, *arguments: str, stream: bytes = b"") -> None:
    """The user's settings could change a hash, or point git at another repository."""
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith("GIT_") or name == "GIT_EXEC_PATH"
    }
    environment |= {"GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}
    environment["GIT_DEFAULT_HASH"] = "sha1"
    command = ["git", *arguments]
    result = subprocess.run(
        command, cwd=folder, env=environment, input=stream, capture_output=True
    )
    if result.returncode != 0:
        cause = result.stderr.decode(errors="replace").strip()
        raise BookError(f"git {arguments[0]} failed in {folder}: {cause}")


def import_stream(history: list[Commit]) -> Iterator[bytes]:
    """In the format of git fast-import."""
    last: Tree = {}
    for number, commit in enumerate(history, 1):
        yield f"commit refs/heads/main\nmark :{number}\n".encode()
        for role, name in ("author", commit.author), ("committer", BOOK):
            yield f"{role} {name} <> {FIRST_SECOND + 60 * number} +0000\n".encode()
        yield data(commit.message)
        for path in changed_paths(last, commit.tree):
            if path in commit.tree:
                yield f"M 644 inline {path}\n".encode() + data(commit.tree[path])
            else:
                yield f"D {path}\n".encode()
        for tag in commit.tags:
            yield f"reset refs/tags/{tag}\nfrom :{number}\n".encode()
        last = commit.tree


def data(text: str) -> bytes:
    content = text.encode("utf-8", "surrogateescape")
    return b"data %d\n%s\n" % (len(content), content)
