"""A store of build products, each filed under a hash of all that went into it."""

from __future__ import annotations

import fcntl
import hashlib
import json
import os
import re
import shutil
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Callable, Iterable, Iterator, TypeVar

from ..errors import BookError
from ..repository import read_text, write_text

Item = TypeVar("Item")
Result = TypeVar("Result")

JOBS = int(os.environ.get("RX_JOBS") or os.cpu_count() or 1)
# A reader's bound. g++'s precompiled headers take half of it.
MEGABYTES = 300
ENTRY = re.compile(r"[0-9a-f]{24}")


class BuildError(BookError):
    """The compiler or the linker refused. The message is its own."""


def digest(*parts: object) -> str:
    text = json.dumps(parts, sort_keys=True, default=str)
    return hashlib.sha256(text.encode()).hexdigest()[:24]


def in_parallel(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    with ThreadPoolExecutor(JOBS + 1) as pool:
        return list(pool.map(work, items))


class Cache:
    """Any number of threads and processes may share one. What `behind` already has is
    not made again, which lets a short-lived cache stand in front of a lasting one."""

    def __init__(
        self, folder: Path, behind: Cache | None = None, megabytes: int = 0
    ) -> None:
        self.folder, self.behind, self.megabytes = folder, behind, megabytes

    def find(self, name: str, inputs: object) -> Path | None:
        product = self.folder / digest(name, inputs) / name
        return product if product.exists() else None

    def get(self, name: str, inputs: object, make: Callable[[Path], None]) -> Path:
        """The path of a product. If it is missing, `make` is called to write it at a
        path in an empty scratch folder."""
        if self.behind and (found := self.behind.find(name, inputs)):
            return found
        entry = self.folder / digest(name, inputs)
        entry.mkdir(parents=True, exist_ok=True)
        os.utime(entry)  # Its date tells when it was last used.
        if not (entry / name).exists():
            with open(entry / "lock", "w") as lock:
                fcntl.flock(lock, fcntl.LOCK_EX)
                if not (entry / name).exists():
                    fill(entry / name, make)
        return entry / name

    @contextmanager
    def in_use(self) -> Iterator[None]:
        """Nothing is deleted meanwhile. Afterwards, if the cache has a size and is over
        it, the last to leave deletes the products that have gone longest unused."""
        self.folder.mkdir(parents=True, exist_ok=True)
        with open(self.folder / "in-use", "w") as lock:
            fcntl.flock(lock, fcntl.LOCK_SH)
            began = os.fstat(lock.fileno()).st_mtime
            yield
            if self.megabytes:
                with suppress(BlockingIOError):
                    fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    self._trim(self.megabytes * 2**20, began)

    def _trim(self, room: int, began: float) -> None:
        """What has been used since `began` stays, or the next run would make it again."""
        # RX_CACHE may name a folder that holds other things too.
        entries = [e for e in os.scandir(self.folder) if ENTRY.fullmatch(e.name)]
        for entry in sorted(entries, key=lambda e: e.stat().st_mtime, reverse=True):
            room -= size_of(entry.path)
            if room < 0 and entry.stat().st_mtime < began:
                shutil.rmtree(entry, ignore_errors=True)


def cache_for(build: Path, is_bounded: bool) -> Cache:
    """The cache in the folder `build`, or where the environment says."""
    megabytes = os.environ.get("RX_CACHE_MB") or str(MEGABYTES)
    if not megabytes.isdecimal():
        raise BookError(f"RX_CACHE_MB is '{megabytes}', and must be a number")
    chosen = os.environ.get("RX_CACHE")
    folder = Path(chosen).resolve() if chosen else writable(build, "cache")
    if cause := why_not_writable(folder):
        raise BookError(
            f"what is compiled goes to {folder}, which cannot be written ({cause}). "
            "Set RX_CACHE to a folder that can"
        )
    return Cache(folder, megabytes=int(megabytes) * is_bounded)


def writable(build: Path, name: str) -> Path:
    """A folder in `build`, or for a checkout that is read-only, in the user's cache."""
    if not why_not_writable(build / name):
        return (build / name).resolve()
    home = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")
    folder = Path(os.environ.get("RX_CACHE") or Path(home, "rx")).resolve() / name
    if not folder.exists() and not why_not_writable(folder):
        print(
            f"note: {build} cannot be written, so {folder} is used in its place. "
            "RX_CACHE can name another folder",
            file=sys.stderr,
        )
    return folder


def why_not_writable(folder: Path) -> str:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError as error:
        return error.strerror or str(error)
    return ""


def size_of(folder: str) -> int:
    """The bytes that it takes on the disk."""
    paths = [
        os.path.join(top, name) for top, _, files in os.walk(folder) for name in files
    ]
    return sum(512 * os.lstat(path).st_blocks for path in [folder, *paths])


def fill(product: Path, make: Callable[[Path], None]) -> None:
    """Makes a product, or remembers that its source is at fault."""
    refusal = product.with_name("refusal")
    if refusal.exists():
        raise BuildError(read_text(refusal))
    with tempfile.TemporaryDirectory(dir=product.parent) as scratch:
        try:
            make(Path(scratch, product.name))
        except BuildError as error:
            # A full disk or a missing library may be mended by the next run.
            if re.search(r":\d+: error: |undefined reference", str(error)):
                write_text(refusal, str(error))
            raise
        Path(scratch, product.name).rename(product)
