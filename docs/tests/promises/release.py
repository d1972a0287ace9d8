"""Runs a release's recorded commands in each stage. As a program, it records them.

    python3 docs/tests/promises/release.py COMMIT CHECKOUT

released/ has two files for each release: the commands with their results, and a program
that uses the header. CHECKOUT holds that commit, with its stages built in build/all. To
add a case, write its "$ " line in released/COMMIT.txt and record again.
"""

from __future__ import annotations

import os
import re
import shlex
import subprocess
import sys
import tempfile
from pathlib import Path

RELEASED = Path(__file__).resolve().with_name("released")
STAGES = [*(f"v{number}" for number in range(1, 7)), "encore"]
FILES = {
    "pets": "cat\nDog\n\ncat and cat\ncafé\n-x\n",
    "crlf": "one cat\r\ntwo\r\n",
}

# The exit status and the standard output. Errors and notes may be worded anew.
Result = tuple[int, str]

# How many pages each chapter had, in each edition of the book.
CHAPTERS = {
    1: dict(enumerate([6, 3, 5, 5, 3, 14], 1)),
    2: dict(enumerate([3, 5, 3, 5, 5, 3, 4, 9, 7])),
}


def pages_of(edition: int) -> list[str]:
    return [
        f"{chapter}.{page}"
        for chapter, count in CHAPTERS[edition].items()
        for page in range(1, count + 1)
    ]


def read_record(file: Path) -> dict[str, dict[str, Result]]:
    """Each command's result in each stage."""
    record: dict[str, dict[str, Result]] = {}
    for case in re.split(r"(?m)^\$ ", file.read_text("utf-8"))[1:]:
        command, _, rest = case.partition("\n")
        found = re.findall(r"(?m)^(\w.*): status (\d+)\n((?:\|.*\n)*)", rest)
        record[command] = {
            stage: (int(status), re.sub(r"(?m)^\| ?", "", output))
            for stages, status, output in found
            for stage in stages.split()
        }
    return record


def results_of(file: Path, checkout: Path, build: Path, stage: str) -> dict[str, Result]:
    """A command may call `rx` and `uses_header`, which are those of the stage."""
    built, header = build / stage, stage.replace("encore", "v6")
    with tempfile.TemporaryDirectory() as scratch:
        for name, text in FILES.items():
            Path(scratch, name).write_bytes(text.encode())
        compiler = shlex.split(os.environ.get("CXX", "c++"))
        flags = ["-std=c++20", f"-DSTAGE={header[1]}", f"-I{checkout / header}/include"]
        sources = [str(file.with_suffix(".cpp")), str(built / "librx.a")]
        subprocess.run(
            [*compiler, *flags, *sources, "-o", f"{scratch}/uses_header"], check=True
        )
        path = os.pathsep.join([str(built), scratch, os.environ["PATH"]])
        results = {}
        for command in read_record(file):
            done = subprocess.run(
                ["bash", "-o", "pipefail", "-c", command],
                cwd=scratch,
                env={"PATH": path, "LC_ALL": "C.UTF-8", "TMPDIR": scratch},
                stdin=subprocess.DEVNULL,
                capture_output=True,
            )
            results[command] = (done.returncode, done.stdout.decode())
        return results


def write_record(file: Path, checkout: Path) -> None:
    found = {
        stage: results_of(file, checkout, checkout / "build/all", stage)
        for stage in STAGES
        if (checkout / stage).is_dir()
    }
    text = file.read_text("utf-8").partition("\n$ ")[0]
    for command in read_record(file):
        stages_by_result: dict[Result, list[str]] = {}
        for stage in found:
            stages_by_result.setdefault(found[stage][command], []).append(stage)
        text += f"\n$ {command}\n"
        for (status, output), stages in stages_by_result.items():
            text += f"{' '.join(stages)}: status {status}\n"
            for line in output.splitlines():
                text += f"| {line}\n" if line else "|\n"
    file.write_text(text, "utf-8")


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    write_record(RELEASED / f"{sys.argv[1]}.txt", Path(sys.argv[2]).resolve())
