"""Shows a long text on a terminal a screen at a time, as git does."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys

NOT_FOUND = 127  # The shell's status for a command that does not exist.


def pager() -> str:
    """Its command, or nothing if the text is to be printed as it is."""
    if not sys.stdout.isatty() or os.environ.get("TERM") == "dumb":
        return ""
    return os.environ.get("PAGER", "less" if shutil.which("less") else "").strip()


def show_paged(text: str, is_wanted: bool) -> None:
    command = pager() if is_wanted else ""
    if not command or run_pager(command, text) == NOT_FOUND:
        print(text, end="")


def run_pager(command: str, text: str) -> int:
    # For less: quit if one screen holds it all, keep the colours, and leave it showing.
    environment = {"LESS": "FRX", "LESSCHARSET": "utf-8"} | dict(os.environ)
    # Ctrl-C is the pager's. If it ended us, the shell would take the terminal back.
    usual = signal.signal(signal.SIGINT, lambda *_: None)
    try:
        data = text.encode("utf-8", "surrogateescape")
        return subprocess.run(command, shell=True, input=data, env=environment).returncode
    finally:
        signal.signal(signal.SIGINT, usual)
