"""Runs the commands of released.txt in each stage. As a program, it records them.

    python3 tests/promises/release.py CHECKOUT

CHECKOUT holds the released commit, with its stages built in build/all. To add a case,
write its "$ " line in released.txt and record again.
"""

from __future__ import annotations

import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterable

HERE = Path(__file__).resolve().parent
RECORD = HERE / "released.txt"
STAGES = [f"v{number}" for number in range(1, 7)]
FILES = {
    "pets": "cat\nDog\n\ncat and cat\ncafé\n-x\n",
    "crlf": "one cat\r\ntwo\r\n",
}

# The exit status and the standard output. Errors and notes may be worded anew.
Result = tuple[int, str]


def read_record() -> dict[str, dict[str, Result]]:
    """Each command's result in each stage."""
    record: dict[str, dict[str, Result]] = {}
    for case in re.split(r"(?m)^\$ ", RECORD.read_text("utf-8"))[1:]:
        command, _, rest = case.partition("\n")
        found = re.findall(r"(?m)^(v.*): status (\d+)\n((?:\|.*\n)*)", rest)
        record[command] = {
            stage: (int(status), re.sub(r"(?m)^\| ?", "", output))
            for stages, status, output in found
            for stage in stages.split()
        }
    return record


def results_of(commands: Iterable[str], stage: Path, built: Path) -> dict[str, Result]:
    """A command may call `rx` and `uses_header`, which are those of the stage."""
    with tempfile.TemporaryDirectory() as scratch:
        for name, text in FILES.items():
            Path(scratch, name).write_bytes(text.encode())
        compiler = shlex.split(os.environ.get("CXX", "c++"))
        flags = ["-std=c++20", f"-DSTAGE={stage.name[1]}", f"-I{stage}/include"]
        sources = [str(HERE / "uses_header.cpp"), str(built / "librx.a")]
        subprocess.run(
            [*compiler, *flags, *sources, "-o", f"{scratch}/uses_header"], check=True
        )
        path = os.pathsep.join([str(built), scratch, os.environ["PATH"]])
        results = {}
        for command in commands:
            done = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command],
                cwd=scratch,
                env={"PATH": path, "LC_ALL": "C.UTF-8", "TMPDIR": scratch},
                stdin=subprocess.DEVNULL,
                capture_output=True,
            )
            results[command] = (done.returncode, done.stdout.decode())
        return results


def write_record(checkout: Path) -> None:
    commands = list(read_record())
    found = {
        stage: results_of(commands, checkout / stage, checkout / "build/all" / stage)
        for stage in STAGES
    }
    text = RECORD.read_text("utf-8").partition("\n$ ")[0]
    for command in commands:
        stages_by_result: dict[Result, list[str]] = {}
        for stage in STAGES:
            stages_by_result.setdefault(found[stage][command], []).append(stage)
        text += f"\n$ {command}\n"
        for (status, output), stages in stages_by_result.items():
            text += f"{' '.join(stages)}: status {status}\n"
            for line in output.splitlines():
                text += f"| {line}\n" if line else "|\n"
    RECORD.write_text(text, "utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    write_record(Path(sys.argv[1]).resolve())
