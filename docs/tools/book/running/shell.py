"""Runs the commands of a transcript as if typed at the top of the repository."""

from __future__ import annotations

import re
import shlex
import tempfile
from pathlib import Path
from typing import Callable

from ..errors import BookError
from ..repository import Repository, split_lines, stage_name
from .process import Finished, run

SECONDS = 10
LONGEST_OUTPUT = 80
LAUNCHER = """#!/bin/sh
case $1 in
  v[1-9] | encore) exec "$@" ;;
  start | check | compare | exercise | diff) exec %s "$@" ;;
  *) echo "a transcript cannot show ./run $1"; exit 127 ;;
esac
"""


def run_commands(
    repository: Repository, commands: list[str], stage: int, tool: Callable[[int], Path]
) -> list[Finished]:
    """Runs each command in one scratch folder, where `./run vN` is the program
    `tool(N)` and `rx` is that of `stage`."""
    text = "\n".join(commands)
    names = set(re.findall(r"\./run (v\d|encore)", text))
    with tempfile.TemporaryDirectory() as scratch:
        folder, programs = Path(scratch, "top"), Path(scratch, "bin")
        folder.mkdir()
        programs.mkdir()
        for name in ["docs", *map(stage_name, repository.stages)]:
            (folder / name).symlink_to(repository.root / name)
        for name in names:
            (programs / name).symlink_to(tool(repository.stage_number(name)))
        if re.search(r"(?<![\w/.-])rx ", text):
            (programs / "rx").symlink_to(tool(stage))
        (folder / "run").write_text(LAUNCHER % shlex.quote(str(repository.root / "run")))
        (folder / "run").chmod(0o755)
        results = [run_command(command, folder, programs) for command in commands]
    for command, result in zip(commands, results):
        if result.status in (126, 127) or result.output.startswith("bash: -c:"):
            raise BookError(f"cannot run {command}: {result.output.strip()}")
        if scratch in result.output or str(repository.root) in result.output:
            raise BookError(f"{command} prints a path that only this machine has")
    return results


def run_command(command: str, folder: Path, programs: Path) -> Finished:
    line = ["bash", "-c", f"PATH={shlex.quote(str(programs))}:$PATH; {command}"]
    environment = {"LC_ALL": "C.UTF-8", "NO_COLOR": "1"}
    if re.search(r"\./run (check|exercise) ", command):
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
