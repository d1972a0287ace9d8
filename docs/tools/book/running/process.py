"""Runs other programs, no more at once than there are cores."""

from __future__ import annotations

import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
from dataclasses import dataclass
from pathlib import Path

from ..errors import BookError
from .cache import JOBS

CORES = threading.Semaphore(JOBS)

# A wrong way or a reader's draft may loop for ever. Processor time, unlike the clock,
# does not depend on what else the machine is doing.
LIMITS = "ulimit -c 0; ulimit -S -t {}; ulimit -f 20000"
MEMORY_KB = 2_000_000
# macOS takes no notice of ulimit -v.
CAN_LIMIT_MEMORY = sys.platform != "darwin"
# A sanitizer reserves terabytes of addresses, so it cannot start under a limit on those.
IS_SANITIZED = "-fsanitize" in os.environ.get("CXX", "") + os.environ.get("CXXFLAGS", "")
PATIENCE_SECONDS, WATCH_SECONDS = 900, 0.2
CRASHED, STOPPED = "crashed", "stopped: it was still running"


@dataclass(frozen=True)
class Finished:
    status: int  # 128 + N after signal N, as in a shell
    output: str  # standard output and standard error, as a terminal would show them

    @property
    def was_stopped(self) -> bool:
        return self.status in (128 + signal.SIGXCPU, 128 + signal.SIGXFSZ)

    @property
    def has_crashed(self) -> bool:
        return self.status > 128 and not self.was_stopped

    @property
    def ending(self) -> str:
        """How a failure is put in a transcript."""
        if self.was_stopped:
            return STOPPED
        return CRASHED if self.has_crashed else f"exit status {self.status}"


def run(
    command: list[str],
    folder: Path,
    environment: dict[str, str] | None = None,
    seconds: int | None = None,
    takes_a_core: bool = True,
    is_sanitized: bool = IS_SANITIZED,
) -> Finished:
    """Runs a command to its end, or until it has used `seconds` of processor time."""
    is_watched = bool(seconds) and (is_sanitized or not CAN_LIMIT_MEMORY)
    if seconds:
        limits = LIMITS.format(seconds)
        limits += "" if is_watched else f"; ulimit -v {MEMORY_KB} 2>/dev/null"
        command = ["bash", "-c", limits + '; exec "$@"', "-", *command]
    turn = CORES if takes_a_core else threading.Semaphore()
    with turn, tempfile.TemporaryFile() as output:
        try:
            process = subprocess.Popen(
                command,
                cwd=folder,
                env=os.environ | {"LC_ALL": "C"} | (environment or {}),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        except FileNotFoundError:
            raise BookError(f"{command[0]} is not installed") from None
        status = status_of(process, is_watched)
        if -status in (signal.SIGINT, signal.SIGTERM, signal.SIGKILL):
            # Not the program's own doing, so no cache may keep it as a result.
            raise BookError(f"{command[0]} was interrupted")
        output.seek(0)
        text = output.read().decode("utf-8", "replace")
    return Finished(status if status >= 0 else 128 - status, text)


def status_of(process: subprocess.Popen[bytes], is_watched: bool) -> int:
    """Waits for a process. One that is watched is stopped when it grows too large."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    try:
        while time.monotonic() < deadline:
            try:
                return process.wait(WATCH_SECONDS if is_watched else PATIENCE_SECONDS)
            except subprocess.TimeoutExpired:
                if is_watched and kilobytes_in(process.pid) > MEMORY_KB:
                    process.send_signal(signal.SIGXCPU)
        return -signal.SIGXCPU
    finally:
        process.kill()
        process.wait()


def kilobytes_in(process: int, is_group: bool = False) -> int:
    """The memory that a process or its group is using, or 0 if there is no telling."""
    which = ["-A", "-o", "pgid="] if is_group else ["-p", str(process), "-o", "pid="]
    try:
        rows = subprocess.check_output(["ps", *which, "-o", "rss="]).splitlines()
        return sum(int(size) for of, size in map(bytes.split, rows) if int(of) == process)
    except (OSError, ValueError, subprocess.CalledProcessError):
        return 0
