"""./run start --language, and how each starter is built and run."""

from __future__ import annotations

import shlex
from dataclasses import dataclass
from pathlib import Path

from ..errors import BookError, ReaderError
from ..pages.page import Page
from ..reader.folder import Folder, describe
from ..reader.record import Record
from ..repository import read_text, read_tree, write_tree
from ..running.compiler import compiler_command
from ..running.process import run
from ..running.progress import doing
from .program import Program

STARTERS = Path(__file__).resolve().parents[2] / "starter"


@dataclass(frozen=True)
class Language:
    source: str
    command: str
    build: str = ""


LANGUAGES = {
    "python": Language("engine.py", "python3 engine.py"),
    "javascript": Language("engine.mjs", "node engine.mjs"),
    "rust": Language(
        "src/main.rs", "build/debug/engine", "cargo build --quiet --target-dir build"
    ),
    "go": Language("engine.go", "build/engine", "go build -o build/engine ."),
    "cpp": Language(
        "engine.cpp",
        "build/engine",
        "c++ -std=c++20 -g -Wall -D_GLIBCXX_ASSERTIONS *.cpp -o build/engine",
    ),
}


def start(folder: Folder, page: Page, name: str) -> int:
    language = LANGUAGES[name]
    folder.create(())
    ignored = {".gitignore": read_text(STARTERS / "gitignore")}
    files = read_tree(STARTERS / name, (".",))
    write_tree(folder.path, ignored | {p: files[p] for p in files if "__" not in p})
    folder.save(Record(page=page.number, language=name, command=language.command))
    earlier = ", with the pages before it" * (page.number != "1.1")
    print(
        f"{folder.path} holds a starter. Write the function search, in "
        f"{folder.path / language.source}.\n"
        f"Your task is on page {describe(page)}{earlier}.\n"
        f"To check it: {folder.command('check')}"
    )
    return 0


def program_in(folder: Folder) -> Program:
    """A starter is built first."""
    record = folder.record()
    language = LANGUAGES.get(record.language)
    if language and language.build:
        (folder.path / "build").mkdir(exist_ok=True)
        line = language.build.replace("c++ ", f"{shlex.join(compiler_command())} ", 1)
        with doing(f"building {folder.name}"):
            result = run(["/bin/sh", "-c", line], folder.path, {"LC_ALL": "C.UTF-8"})
        if result.status in (126, 127):
            raise BookError(result.output.strip())
        if result.status != 0:
            head = "\n".join(result.output.strip().split("\n")[:40])
            raise ReaderError(f"{folder.name} does not build, with: {line}\n{head}")
    return Program(record.command, folder.path)
