"""Runs the commands of a transcript as if typed at the top of the repository."""

from __future__ import annotations

import re
import shlex
import sys
import tempfile
from pathlib import Path
from typing import Callable

from ..errors import BookError
from ..repository import GIVEN_FILES, Repository, Tree, split_lines, stage_name
from ..repository import write_tree
from .process import Finished, run

SECONDS = 10
MINE = "my-rx"  # what the book calls the reader's folder
LONGEST_OUTPUT = 80
# Not written anew each time: a file that some thread is still writing cannot be run.
LAUNCHER = Path(__file__).resolve().with_name("launcher.sh")
BOOK_TOOL = LAUNCHER.parents[2] / "run_book.py"


def run_commands(
    repository: Repository,
    commands: list[str],
    stage: int,
    tool: Callable[[int], Path],
    mine: Tree | None = None,
    files: dict[str, str | Path] | None = None,
) -> list[Finished]:
    """Runs each command in one scratch folder, where `./run vN` is the program
    `tool(N)`, `rx` is that of `stage`, and the reader's folder holds `mine`. Each of
    `files` is there too: a text, or a link to a program."""
    text = "\n".join(commands)
    names = set(re.findall(r"\./run (v\d|encore)", text))
    with tempfile.TemporaryDirectory() as scratch:
        folder, programs = Path(scratch, "top"), Path(scratch, "bin")
        folder.mkdir()
        programs.mkdir()
        for name in ["docs", *map(stage_name, repository.stages)]:
            (folder / name).symlink_to(repository.root / name)
        if mine is not None and MINE in text:
            (folder / MINE / "src").mkdir(parents=True)
            write_tree(folder / MINE, {p: mine[p] for p in mine.keys() - GIVEN_FILES})
        for name, content in (files or {}).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            if isinstance(content, Path):
                (folder / name).symlink_to(content)
            else:
                write_tree(folder, {name: content})
        for name in names:
            (programs / name).symlink_to(tool(repository.stage_number(name)))
        if re.search(r"(?<![\w/.-])rx ", text):
            (programs / "rx").symlink_to(tool(stage))
        (folder / "run").symlink_to(LAUNCHER)
        results = [run_command(command, folder, programs) for command in commands]
    for command, result in zip(commands, results):
        if result.status in (126, 127) or result.output.startswith("bash: -c:"):
            raise BookError(f"cannot run {command}: {result.output.strip()}")
        if re.search("a fault in the tools|does not build, in", result.output):
            raise BookError(f"{command} does not build:\n{result.output}")
        if scratch in result.output or str(repository.root) in result.output:
            raise BookError(f"{command} prints a path that only this machine has")
    return results


def run_command(command: str, folder: Path, programs: Path) -> Finished:
    line = ["bash", "-c", f"PATH={shlex.quote(str(programs))}:$PATH; {command}"]
    environment = {"LC_ALL": "C.UTF-8", "NO_COLOR": "1", "RX_QUIET": "1"}
    environment |= {"RX_RUN": "./run"}
    environment |= {"RX_PYTHON": sys.executable, "RX_BOOK_TOOL": str(BOOK_TOOL)}
    if re.search(r"\./run (check|try|time|exercise) ", command):
        # These set their own limits, and may wait for what this process is compiling.
        return run(line, folder, environment, takes_a_core=False)
    return run(line, folder, environment, SECONDS)


def transcribe(command: str, result: Finished) -> list[str]:
    # What a crash prints depends on the C++ library and the shell.
    lines = split_lines(result.output) if result.status <= 128 else []
    if len(lines) > LONGEST_OUTPUT:
        raise BookError(f"{command} prints {len(lines)} lines: pipe it through head")
    ending = [f"[{result.ending}]"] if result.status else []
    return [f"$ {command}", *lines, *ending]
