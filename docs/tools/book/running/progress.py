"""Tells a waiting reader what is being done. Whatever ends quickly says nothing."""

from __future__ import annotations

import os
import sys
import threading
from contextlib import contextmanager
from typing import Iterator

PAUSE_SECONDS = 2
under_way: list[str] = []


@contextmanager
def doing(what: str) -> Iterator[None]:
    under_way.append(what)
    try:
        yield
    finally:
        under_way.remove(what)


@contextmanager
def reporting() -> Iterator[None]:
    """Meanwhile, after each pause, names the oldest task if that is news."""
    is_over = threading.Event()

    def report() -> None:
        said: list[str] = []
        while not is_over.wait(PAUSE_SECONDS):
            if (oldest := under_way[:1]) and oldest != said:
                print(f"run: {oldest[0]}...", file=sys.stderr, flush=True)
                said = oldest

    if not os.environ.get("RX_QUIET"):
        threading.Thread(target=report, daemon=True).start()
    try:
        yield
    finally:
        is_over.set()
