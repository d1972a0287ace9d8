"""Lets a command run to its end, and give its true exit status, when a program such as
head has stopped reading what it prints."""

from __future__ import annotations

import io
import sys
from typing import Any


class Outlet(io.FileIO):
    is_read = True

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            Outlet.is_read = False
            return len(data)


def is_read() -> bool:
    """Whether all that has been printed so far had somewhere to go."""
    return Outlet.is_read


def outlast_readers() -> None:
    """Each line goes out at once, so the two streams keep their order in a pipe."""
    sys.stdout, sys.stderr = (
        io.TextIOWrapper(
            io.BufferedWriter(Outlet(descriptor, "w", closefd=False)),
            "utf-8",
            "surrogateescape",
            line_buffering=True,
        )
        for descriptor in (1, 2)
    )
