"""A conversation with a program that may crash, hang, or print without end."""

from __future__ import annotations

import os
import re
import select
import signal
import subprocess
import time
from collections import deque
from contextlib import suppress
from pathlib import Path

from ..running.failures import LONGEST_PRINTING, narrowed
from ..running.process import MEMORY_KB, WATCH_SECONDS, kilobytes_in
from ..running.topics import SECONDS
from .protocol import Garbled, Request, as_bytes, read_answer

# The first answer also waits for the program to start.
STARTING_SECONDS = 6
LONGEST_LINE, MANY_LINES = 64 * 2**20, 100_000
STRAY_ANSWER = re.compile(r"= ?(\d+\.\.\d+|none|error|skip)")
# If the checker itself is killed, an endless loop still ends.
LIMITS = "ulimit -c 0; ulimit -t 600; "


class Trouble(Exception):
    """A request got no answer. The message is a phrase like "no answer in 4 seconds"."""


class Printing:
    """The first and the last of the lines that a program prints. Some languages give the
    cause of a crash first, and others last."""

    def __init__(self, most: int) -> None:
        self.first: list[str] = []
        self.last: deque[str] = deque(maxlen=most)
        self.most, self.count = most, 0

    def add(self, line: bytes | bytearray) -> None:
        text = narrowed(line[:4000].decode("utf-8", "replace").rstrip("\r").expandtabs())
        (self.first if self.count < self.most else self.last).append(text)
        self.count += 1

    @property
    def lines(self) -> list[str]:
        left_out = self.count - 2 * self.most
        gap = [f"[{left_out} lines are left out]"] if left_out > 0 else []
        return [*self.first, *gap, *self.last]


class Program:
    """It is started by the first request, and again by the first after any trouble."""

    def __init__(self, command: str, folder: Path) -> None:
        self.command, self.folder = command, folder
        self.printed = Printing(LONGEST_PRINTING)  # since the last request
        self.said = ""  # the last answer, as it was written
        self._process: subprocess.Popen[bytes] | None = None
        self._unfinished: dict[int, bytearray] = {}  # the last line of each open stream
        self._answers: list[str] = []

    def __enter__(self) -> Program:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def ask(self, request: Request, seconds: float = SECONDS) -> str:
        self.printed = Printing(self.printed.most)
        self.said = ""
        is_first = not self._process
        if is_first:
            self._start()
        try:
            self._exchange(as_bytes(request.line + "\n"), seconds, is_first)
            self.said, *others = self._answers
            if others:
                raise Trouble(f"two answers: = {self.said}, and then = {others[0]}")
            return read_answer(request.verb, self.said)
        except Garbled as fault:
            raise Trouble(f"= {self.said}, which is garbled: {fault}") from None
        except Trouble:
            for rest in filter(None, self._unfinished.values()):
                self.printed.add(rest)
            self.stop()
            raise
        finally:
            self._answers.clear()

    def stop(self) -> None:
        if not (process := self._process):
            return
        self._process = None
        with process:
            assert process.stdin
            process.stdin.close()
            with suppress(subprocess.TimeoutExpired):
                process.wait(WATCH_SECONDS)
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(process.pid, signal.SIGKILL)

    def _start(self) -> None:
        pipe = subprocess.PIPE
        self._process = process = subprocess.Popen(
            ["/bin/sh", "-c", LIMITS + self.command],
            bufsize=0,
            cwd=self.folder,
            stdin=pipe,
            stdout=pipe,
            stderr=pipe,
            start_new_session=True,
        )
        assert process.stdin and process.stdout and process.stderr
        self._input, self._output = process.stdin.fileno(), process.stdout.fileno()
        os.set_blocking(self._input, False)
        self._unfinished = {self._output: bytearray()}
        self._unfinished[process.stderr.fileno()] = bytearray()

    def _exchange(self, line: bytes, seconds: float, is_first: bool) -> None:
        assert self._process
        seconds += STARTING_SECONDS * is_first
        began = looked = time.monotonic()
        while not self._answers:
            line = self._transfer(line, WATCH_SECONDS)
            if self._answers:
                break
            if self._output not in self._unfinished:
                raise Trouble(self._ending(is_first))
            if (now := time.monotonic()) > began + seconds:
                raise Trouble(f"no answer in {seconds:g} seconds{self._hint(is_first)}")
            if now > looked + WATCH_SECONDS:
                looked = now
                if kilobytes_in(self._process.pid, is_group=True) > MEMORY_KB:
                    size = f"{MEMORY_KB // 10**6} GB"
                    raise Trouble(f"no answer, and {size} of memory used")
        # What it printed on the other stream before it answered belongs to this request.
        self._transfer(b"", 0)

    def _transfer(self, line: bytes, seconds: float) -> bytes:
        """Reads what is ready, writes what fits, and returns the rest of `line`."""
        inputs = [self._input] if line else []
        ready, has_room, _ = select.select(list(self._unfinished), inputs, [], seconds)
        for stream in ready:
            self._read(stream)
        try:
            return line[os.write(self._input, line):] if has_room else line
        except BlockingIOError:
            return line
        except BrokenPipeError:
            return b""

    def _read(self, stream: int) -> None:
        chunk, rest = os.read(stream, 2**20), self._unfinished[stream]
        rest += chunk
        if chunk and b"\n" not in chunk and len(rest) < LONGEST_LINE:
            return
        lines = rest.split(b"\n")
        self._unfinished[stream] = lines.pop() if b"\n" in chunk else bytearray()
        if not chunk:
            del self._unfinished[stream]
        for line in lines if rest else []:
            if stream == self._output and line.startswith(b"= "):
                text = line[2:].removesuffix(b"\r").decode("utf-8", "surrogateescape")
                self._answers.append(text)
            else:
                self.printed.add(line)

    def _listen(self, seconds: float) -> None:
        """Until the program has closed its streams."""
        deadline = time.monotonic() + seconds
        while self._unfinished and time.monotonic() < deadline:
            self._transfer(b"", WATCH_SECONDS)

    def _ending(self, is_first: bool) -> str:
        assert self._process
        self._listen(1)
        try:
            status = self._process.wait(1)
        except subprocess.TimeoutExpired:
            return "no answer: the program closed its standard output"
        if is_first and status in (126, 127):
            return f"no answer: the program did not start. The command is: {self.command}"
        with suppress(ValueError):
            name = signal.Signals(-status if status < 0 else status - 128).name
            return f"no answer: the program crashed, with {name}"
        ended = f"no answer: the program ended, with exit status {status}"
        return ended + ". It must go on reading requests" * (status == 0)

    def _hint(self, is_first: bool) -> str:
        assert self._process and self._process.stdin
        if is_first:
            self._process.stdin.close()
            self._listen(0.5)
            if self._answers:
                return (
                    ". It answered only once its input had ended: read one line at a "
                    "time, end each answer with a newline, and flush it"
                )
        unfinished = self._unfinished.get(self._output, b"")[-100:].decode("latin-1")
        if any(map(STRAY_ANSWER.search, [*self.printed.lines, unfinished])):
            return '. An answer is a whole line of standard output that begins with "= "'
        if self.printed.count > MANY_LINES:
            return ". It printed a great deal, which takes time too"
        return ""
