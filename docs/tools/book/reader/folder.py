"""The reader's own copy: an ordinary CMake project, and a record of what it was given.

The record, .rx-given, is in the format of sha256sum. A given file that still matches its
line may be replaced or removed as the book moves on. Any other file is the reader's, and
is never touched. A comment at its top names the edition of the book that it follows.
"""

from __future__ import annotations

import hashlib
import re
from pathlib import Path

from ..errors import BookError
from ..pages.walk import Checkpoint
from ..repository import ENGINE_FOLDERS, GIVEN_FILES, TOY, Tree, join_lines
from ..repository import read_text, read_tree, write_text, write_tree

RECORD = ".rx-given"
EDITION = 2


def checksum(text: str) -> str:
    return hashlib.sha256(text.encode("utf-8", "surrogateescape")).hexdigest()


def given_files(point: Checkpoint) -> Tree:
    return point.given | {
        p: point.engine[p] for p in GIVEN_FILES if p in point.engine
    }


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = path

    def create(self, point: Checkpoint) -> None:
        if self.path.exists() and not self.path.is_dir():
            raise BookError(f"{self.path} is a file; name a new or empty folder")
        if self.path.exists() and any(self.path.iterdir()):
            raise BookError(f"{self.path} has files in it; name a new or empty folder")
        for folder in ENGINE_FOLDERS:
            (self.path / folder).mkdir(parents=True)
        write_tree(self.path, point.engine)
        self.give(given_files(point))

    def engine(self) -> Tree:
        if not any((self.path / folder).is_dir() for folder in ENGINE_FOLDERS):
            raise BookError(
                f"{self.path} has no include/ or src/; make it with "
                f"./run start {self.path}"
            )
        return read_tree(self.path, ENGINE_FOLDERS)

    def toy(self) -> Tree:
        if not (self.path / TOY).is_file():
            raise BookError(f"there is no {self.path / TOY}; the prologue is typed there")
        return {TOY: read_text(self.path / TOY)}

    def edition(self) -> int:
        """Edition 1 wrote no number. A folder with no record has not begun any."""
        file = self.path / RECORD
        if not file.is_file():
            return EDITION
        named = re.search(r"^# edition (\d+)$", read_text(file), re.MULTILINE)
        return int(named[1]) if named else 1

    def give(self, files: Tree) -> list[str]:
        """Makes `files` the given files. Returns those that the reader has changed, and
        that would otherwise have been replaced or removed."""
        record, kept = self._read_record(), []
        for name in sorted(record.keys() - files.keys()):
            found = self._checksum(name)
            if found == record.pop(name):
                self._remove(Path(name))
            elif found:
                kept.append(name)
        for name, text in files.items():
            found = self._checksum(name)
            if found not in (None, record.get(name), checksum(text)):
                kept.append(name)
                continue
            if found != checksum(text):
                write_text(self.path / name, text)
            record[name] = checksum(text)
        lines = [f"{value}  {name}" for name, value in sorted(record.items())]
        write_text(self.path / RECORD, join_lines([f"# edition {EDITION}", *lines]))
        return kept

    def _remove(self, name: Path) -> None:
        (self.path / name).unlink()
        for folder in list(name.parents)[:-1]:
            if not any((self.path / folder).iterdir()):
                (self.path / folder).rmdir()

    def _checksum(self, name: str) -> str | None:
        file = self.path / name
        return checksum(read_text(file)) if file.exists() else None

    def _read_record(self) -> dict[str, str]:
        file = self.path / RECORD
        text = read_text(file) if file.exists() else ""
        lines = re.findall(r"^([0-9a-f]{64})  (\w.*)$", text, re.MULTILINE)
        return {name: value for value, name in lines if ".." not in name}
