"""Finds the line at which the reader's code crashes or is stuck, with sanitizers."""

from __future__ import annotations

import posixpath
import re
import shutil
import tempfile
from pathlib import Path
from typing import Callable

from ..errors import BookError
from ..repository import GIVEN_FILES, Tree, engine_of, read_text, split_lines
from ..running.builder import Builder
from ..running.process import run
from ..running.progress import doing

SECONDS = 30
ENVIRONMENT = {
    # GoogleTest itself is not sanitized, which would upset the checks that are off here.
    "ASAN_OPTIONS": "handle_abort=1:handle_sigill=1:handle_sigtrap=1:detect_leaks=0:"
    "detect_container_overflow=0:alloc_dealloc_mismatch=0:hard_rss_limit_mb=2000",
    "UBSAN_OPTIONS": "print_stacktrace=1",
    "RX_SECONDS": "0",  # The tests' own timer could cut the stack trace short.
}
# A frame's function, file and line. Apple's symboliser gives the file with no folder.
FRAME = re.compile(r"^ +#\d+ (.*?) \(?(\S+\.[ch]pp):(\d+)", re.MULTILINE)
CAUSE = re.compile(
    r"([Aa]ssertion .* failed.*)|uncaught exception of type [\w:]+: (.*)|"
    r"runtime error: (.*)|what\(\): +(.*)|AddressSanitizer: (\S+)"
)
# What libstdc++ and libc++ assert about an index.
BAD_INDEX = re.compile(r"[Aa]ssertion '?__(?:n|idx|pos) <=? .*")
# Runs a command, and after a second has the sanitizer print where it is.
INTERRUPTED = ["bash", "-c", '"$@" & sleep 1; kill -ABRT $!; wait', "-"]
INTERRUPTIONS = 3

Build = Callable[[Builder], Path]


def crash_site(builder: Builder, tree: Tree, build: Build, words: list[str]) -> str:
    """Says where the program that `build` makes of `tree` crashes when given `words`."""
    try:
        printed = sanitized_output(Builder(builder.cache, True), build, [], words)
        (place, code), *callers = calls_in(printed, tree)
    except BookError as error:
        return str(error)
    cause = CAUSE.search(printed)
    why = f" ({next(filter(None, cause.groups()))})" if cause else ""
    why = BAD_INDEX.sub("an index is out of range)", why)
    lines = [f"It crashed at {place}{why}:\n  {code}"]
    lines += [f"That was called from {place}:\n  {code}" for place, code in callers[:1]]
    return "\n".join(lines)


def stuck_site(builder: Builder, tree: Tree, build: Build, words: list[str]) -> str:
    """The same for a program that does not end."""
    failure = ""
    # The interruption may come at a moment when there is no stack trace to be had.
    for _ in range(INTERRUPTIONS):
        try:
            printed = sanitized_output(builder.traced(), build, INTERRUPTED, words)
            calls = calls_in(printed, tree)
        except BookError as error:
            failure = str(error)
            continue
        lines = [f"  {place}: {code}" for place, code in calls]
        heading = "Look for an endless loop, or very slow code, around these lines:"
        return "\n".join([heading, *lines])
    return failure


def sanitized_output(
    builder: Builder, build: Build, prefix: list[str], words: list[str]
) -> str:
    with doing("building and running it again, to find the line"):
        try:
            program = build(builder)
        except BookError:
            raise BookError(
                "This compiler has no sanitizers to find the line with. Try a debugger."
            ) from None
        # The report has a file of its own, since a loop may print without end.
        with tempfile.TemporaryDirectory() as scratch:
            options = ENVIRONMENT["ASAN_OPTIONS"] + ":log_path=report"
            environment = ENVIRONMENT | ({"ASAN_OPTIONS": options} if prefix else {})
            command = [*prefix, str(program), *words]
            result = run(command, Path(scratch), environment, SECONDS, is_sanitized=True)
            reports = "".join(map(read_text, Path(scratch).glob("report.*")))
    return with_lines(reports or result.output, program)


def with_lines(printed: str, program: Path) -> str:
    """For some frames, such as an inline constructor's, g++'s sanitizer gives only an
    address. This puts a file and a line in its place."""

    def place(address: re.Match[str]) -> str:
        command = ["addr2line", "-e", str(program), address[1]]
        return run(command, program.parent).output.strip()

    if not shutil.which("addr2line"):
        return printed
    bare = rf"\(/[^()\n]*/{re.escape(program.name)}\+(0x\w+)\)"
    return re.sub(bare, place, printed)


def calls_in(printed: str, tree: Tree) -> list[tuple[str, str]]:
    """The place and the code of the reader's calls in a sanitizer's first stack trace,
    from the innermost, and each once."""
    engine = engine_of(tree)
    trace = "".join(re.split(r"^(?= +#0 0x)", printed, flags=re.M)[1:2])
    frames = [
        (path, int(line))
        for function, file, line in FRAME.findall(trace)
        if (path := file_of(function, file, int(line), engine))
    ]
    frames = [frame for frame in frames if frame[0] not in GIVEN_FILES] or frames
    if not frames:
        raise BookError("The sanitizers did not find the line. Try a debugger.")
    return [
        (f"{path}:{line}", split_lines(engine[path])[line - 1].strip())
        for path, line in dict.fromkeys(frames)
    ]


def file_of(function: str, file: str, line: int, engine: Tree) -> str | None:
    """The file of the engine that a frame is in. Of two with one name, such as the two
    search.hpp, it is the one that has the function."""
    file = posixpath.normpath(file)
    paths = [
        path
        for path in engine
        if f"/{file}".endswith(f"/{path}") or file == posixpath.basename(path)
        if 0 < line <= len(split_lines(engine[path]))
    ]
    names = re.findall(r"(\w+)(?:<[^()]*>)?\(", function)[:1]
    paths.sort(key=lambda path: not all(name in engine[path] for name in names))
    return paths[0] if paths else None
