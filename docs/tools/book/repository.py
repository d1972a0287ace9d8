"""Where things are in the repository, and its folders read into memory."""

from __future__ import annotations

import os
import re
from functools import cached_property
from pathlib import Path

from .errors import BookError

# The text of each file in a folder, by its relative path.
Tree = dict[str, str]

ENGINE_FOLDERS = ("include", "src")
STAGE_FOLDERS = (*ENGINE_FOLDERS, "tool", "tests")
# Where a tree has the repository's tool/, as a reader's folder does.
COMMAND = "tool/shared"
GENERATED_FILES = ("src/text/unicode_tables.cpp",)
# The engine's files that the reader is handed, and does not type.
GIVEN_FILES = (
    "include/rx/regex.hpp",
    "src/regex.cpp",
    "src/match/observer.hpp",
    "src/match/replacement.hpp",
    "src/match/replacement.cpp",
    "src/match/search.hpp",
    "src/syntax/advice.hpp",
    "src/syntax/advice.cpp",
    "src/syntax/classes.hpp",
    "src/syntax/classes.cpp",
    "src/syntax/cursor.hpp",
    "src/syntax/escapes.hpp",
    "src/syntax/escapes.cpp",
    "src/syntax/groups.hpp",
    "src/syntax/groups.cpp",
    "src/syntax/limits.hpp",
    "src/syntax/names.hpp",
    "src/syntax/names.cpp",
    "src/syntax/not_yet.hpp",
    "src/syntax/not_yet.cpp",
    "src/syntax/repeats.hpp",
    "src/syntax/repeats.cpp",
    "src/text/span.hpp",
    "src/text/unicode.hpp",
    "src/text/unicode.cpp",
    "src/text/unicode_tables.hpp",
    "src/text/utf8.hpp",
    "src/text/utf8.cpp",
    *GENERATED_FILES,
    # The encore's.
    "src/captures/choices.hpp",
    "src/dfa/intervals.hpp",
    "src/dfa/sparse_cells.hpp",
    "src/machine/anchoring.hpp",
    "src/machine/index.hpp",
    "src/machine/loop.hpp",
    "src/pool.hpp",
    "src/prefilter/bytes.hpp",
    "src/prefilter/costs.hpp",
    "src/prefilter/estimates.hpp",
    "src/prefilter/estimates.cpp",
    "src/prefilter/finder.hpp",
    "src/prefilter/literal.hpp",
    "src/prefilter/pair.hpp",
    "src/prefilter/rarity.hpp",
    "src/prefilter/rarity.cpp",
    "src/prefilter/scanner.hpp",
    "src/prefilter/vectors.hpp",
    "src/prefilter/vectors_avx2.hpp",
    "src/prefilter/vectors_neon.hpp",
    "src/text/byte_set.hpp",
    "src/text/letters.hpp",
    "src/text/quick_utf8.hpp",
)
# What editors, patch and compilers leave beside the sources.
LITTER = re.compile(r"(^|/)[.#]|(~|\.(bak|orig|rej|swp|tmp|o|gch|out))$")
# The tools treat the prologue as a stage 0, whose engine is one file.
PROLOGUE = 0
TOY = "toy.cpp"
# The tools treat the encore as a seventh stage: v6, with the encore's files laid over it.
ENCORE = 7


def stage_name(stage: int) -> str:
    """Its folder, and what commands call it."""
    return {PROLOGUE: "prologue", ENCORE: "encore"}.get(stage, f"v{stage}")


def read_text(path: Path) -> str:
    """A file's text, with no byte-order mark, and with \\n for any end of a line. Bytes
    that are not UTF-8 survive a trip through write_text."""
    return path.read_text("utf-8", "surrogateescape").removeprefix("\ufeff")


def write_text(path: Path, text: str) -> None:
    """Replaces a file in one step, so that nobody reads half of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    draft.write_bytes(text.encode("utf-8", "surrogateescape"))
    if path.exists():
        draft.chmod(path.stat().st_mode)
    draft.replace(path)


def split_lines(text: str) -> list[str]:
    """Unlike str.splitlines, this breaks at a newline only."""
    return text.removesuffix("\n").split("\n") if text else []


def join_lines(lines: list[str]) -> str:
    return "".join(line + "\n" for line in lines)


def read_tree(root: Path, folders: tuple[str, ...]) -> Tree:
    """The files under some folders of `root`, litter aside."""
    paths = sorted(
        Path(top, name)
        for folder in folders
        for top, _, names in os.walk(root / folder, followlinks=True)
        for name in names
    )
    return {
        name: read_text(path)
        for path in paths
        if path.is_file() and not LITTER.search(name := path.relative_to(root).as_posix())
    }


def write_tree(root: Path, tree: Tree) -> None:
    for path, text in tree.items():
        write_text(root / path, text)


def is_engine(path: str) -> bool:
    return path == TOY or path.split("/")[0] in ENGINE_FOLDERS


def engine_of(tree: Tree) -> Tree:
    """The part of a stage that the book explains."""
    return {path: text for path, text in tree.items() if is_engine(path)}


def given_of(tree: Tree) -> Tree:
    """The part of a stage outside its engine: the build, the tool and the tests."""
    return {path: text for path, text in tree.items() if not is_engine(path)}


class Repository:
    """A checkout: the stages v1, v2 and so on, and the encore, beside docs/."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.docs = root / "docs"
        self.build = root / "build"
        self.copies = sorted(int(path.name[1:]) for path in root.glob("v[1-6]"))
        self.stages = self.copies + [ENCORE] * (root / "encore/src").is_dir()
        self._trees: dict[int, Tree] = {}

    def stage_number(self, name: str) -> int:
        """The 3 of "v3" or "3", and the 7 of "encore"."""
        for stage in self.stages:
            if stage_name(stage) in (name, f"v{name}"):
                return stage
        names = ", ".join(map(stage_name, self.stages))
        raise BookError(f"there is no stage '{name}': they are {names}")

    def folder(self, stage: int) -> Path:
        if stage == PROLOGUE:
            return self.docs / "tutorial/0-prologue"
        return self.root / stage_name(stage)

    def file(self, stage: int, path: str) -> Path:
        """Where a stage gets one of its files from."""
        own = self.folder(stage) / path
        is_inherited = stage == ENCORE and path not in self._encore_files
        return self.file(stage - 1, path) if is_inherited else own

    def stage(self, number: int) -> Tree:
        """The files that build a stage."""
        if number == ENCORE:
            return self.stage(number - 1) | self._encore_files
        if number not in self._trees:
            folder = self.folder(number)
            top = TOY if number == PROLOGUE else "CMakeLists.txt"
            files = read_tree(folder, STAGE_FOLDERS)
            self._trees[number] = {top: read_text(folder / top)} | files
        return self._trees[number]

    def with_tool(self, number: int) -> Tree:
        """The files that build a stage's own rx command. A reader's encore keeps v6's."""
        own = read_tree(self.folder(ENCORE), ("tool",)) if number == ENCORE else {}
        return self.stage(number) | self.command | own

    @cached_property
    def command(self) -> Tree:
        """What all stages share of the rx command, without its tests."""
        return {
            f"{COMMAND}/{path}": text
            for path, text in read_tree(self.root / "tool", (".",)).items()
            if path.split("/")[0] not in ("tests", "README.md", "compile_flags.txt")
        }

    def before(self, stage: int) -> Tree:
        """What a stage is made from. The prologue and v1 both begin with nothing."""
        return self.stage(stage - 1) if stage > 1 else {}

    @cached_property
    def _encore_files(self) -> Tree:
        """A reader adds these to their own v6, whose build files pick them up."""
        files = read_tree(self.folder(ENCORE), ("src", "tests"))
        return {
            path: text
            for path, text in files.items()
            if re.fullmatch(r"src/.*|tests/(support/.*|\w+_test\.cpp)", path)
        }

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()
