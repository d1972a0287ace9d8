"""The reader's own copy: an ordinary CMake project, and its record."""

from __future__ import annotations

import os
import shlex
from pathlib import Path

from ..errors import BookError, ReaderError
from ..pages.page import Page
from ..repository import ENGINE_FOLDERS, PROLOGUE, TOY, Tree, read_text, read_tree
from ..repository import write_text
from ..running.includes import needed_by
from .record import RECORD, Record

# The second is for a copy that has lost its hidden files.
MARKS = (RECORD, "tests/googletest.cmake")
# A folder that holds only these is as good as empty.
HARMLESS = (".git", ".DS_Store")


def launcher() -> str:
    """./run, as the reader has to type it from where they are."""
    return shlex.quote(os.environ.get("RX_RUN", "./run"))


def shown(path: Path) -> str:
    """The shorter way to write a path."""
    return min(os.path.relpath(path), os.path.abspath(path), key=len)


def place_of(page: Page) -> str:
    return page.name if launcher() == "./run" else shown(page.path)


def describe(page: Page) -> str:
    return f"{page.number}, {page.title} ({place_of(page)})"


def has_code(path: Path) -> bool:
    return any((path / name).exists() for name in (*ENGINE_FOLDERS, TOY, RECORD))


def folder_around(path: Path) -> Path | None:
    """The top of the reader's folder that holds `path`, at any depth."""
    places = path.resolve(), *path.resolve().parents
    return next((p for p in places if any((p / mark).exists() for mark in MARKS)), None)


class Folder:
    def __init__(self, word: str | None) -> None:
        """The folder that a word on the command line names, or else the one we are in."""
        self.word, self.path = word, Path(word or ".")

    @staticmethod
    def find(word: str | None) -> Folder:
        folder = Folder(word)
        if word and has_code(folder.path):
            return folder
        if folder.path.is_dir() and (top := folder_around(folder.path)):
            folder.path = Path(shown(top))
            return folder
        cause = f"{word} has no include/ or src/, and is in no folder that has them."
        if not word:
            cause = "name your folder, such as my-rx, or run this from inside it."
        raise BookError(
            f"{cause} To make one: {launcher()} start my-rx\n"
            "If it holds a program of your own, check it once with --command."
        )

    @staticmethod
    def for_program(word: str | None) -> Folder:
        """Any folder will do."""
        folder = Folder(word)
        if not folder.path.is_dir():
            raise BookError(f"there is no folder {word}")
        return Folder.find(None) if not word and folder_around(folder.path) else folder

    @property
    def name(self) -> str:
        is_dots = self.path.name in ("", "..")
        return self.path.resolve().name if is_dots else str(self.path)

    def command(self, name: str, *words: str) -> str:
        """A command on this folder, ready to be pasted."""
        folder = [self.word] if self.word else []
        return f"{launcher()} {shlex.join([name, *folder, *words])}"

    def create(self, folders: tuple[str, ...] = ENGINE_FOLDERS) -> None:
        if self.path.exists() and not self.path.is_dir():
            raise BookError(f"{self.path} is a file; name a new or empty folder")
        if self.path.exists() and set(os.listdir(self.path)) - set(HARMLESS):
            raise BookError(f"{self.path} has files in it; name a new or empty folder")
        for folder in ".", *folders:
            (self.path / folder).mkdir(parents=True, exist_ok=True)

    def files_for(self, stage: int) -> Tree:
        """The files where a stage's engine is typed, whatever they hold."""
        if stage != PROLOGUE:
            return read_tree(self.path, ENGINE_FOLDERS)
        return {} if (toy := self.read(TOY)) is None else {TOY: toy}

    def engine(self, stage: int) -> Tree:
        """Those of them that a compiler would read."""
        files = self.files_for(stage)
        engine: Tree = {}
        for name in files:
            if name.endswith((".cpp", ".hpp")):
                engine |= needed_by(name, files)
        for name, text in engine.items():
            if "\0#\0" in text or text.startswith(("\udcff\udcfe", "\udcfe\udcff")):
                raise ReaderError(
                    f"{self.path / name} is saved as UTF-16, which the compiler cannot "
                    "read. Have your editor save it as UTF-8"
                )
        return engine

    def read(self, name: str) -> str | None:
        return read_text(self.path / name) if (self.path / name).is_file() else None

    def remove(self, name: str) -> None:
        """Removes a file, and the folders that this leaves empty and unneeded."""
        (self.path / name).unlink()
        for folder in list(Path(name).parents)[:-1]:
            is_needed = folder.as_posix() in ENGINE_FOLDERS
            is_needed |= (self.path / folder).resolve() == Path.cwd()
            if not is_needed and not any((self.path / folder).iterdir()):
                (self.path / folder).rmdir()

    def record(self) -> Record:
        """A folder with none has not begun an edition."""
        return Record() if (text := self.read(RECORD)) is None else Record.parse(text)

    def save(self, record: Record) -> None:
        if self.read(RECORD) != str(record):
            write_text(self.path / RECORD, str(record))
