"""Your regex engine. The book's reference page "The protocol" explains the rest."""

from __future__ import annotations

import sys
from urllib.parse import unquote


class BadPattern(Exception):
    """Raise this, with any message, for a pattern that is not valid."""


def search(
    pattern: str, flags: str, text: str, start: int, whole: bool
) -> list[tuple[int, int] | None] | None:
    """The first match that begins at `start` or later, or None if there is none.

    With `whole`, the match must be all of the text. `flags` has some of "ism".
    A match is a list of spans: [(begin, end)], and from page 4.4 one more for each
    group, with None for a group that took no part. Positions count characters.
    """
    return None


def encode(field: str) -> str:
    for sign in "%\t\n\r":
        field = field.replace(sign, f"%{ord(sign):02X}")
    return field


def answer(request: str, flags: str, pattern: str, *more: str) -> str:
    """Later pages add requests here: replace, machine and first."""
    if request not in ("find", "full"):
        return "skip"
    # The protocol counts bytes, and `search` counts characters.
    text, offset = more[0], int(more[1]) if request == "find" else 0
    start = len(text.encode()[:offset].decode())
    spans = search(pattern, flags, text, start, request == "full")
    if spans is None:
        return "none"
    return " ".join(
        "..".join(str(len(text[:end].encode())) for end in span) if span else "-"
        for span in spans
    )


def main() -> None:
    sys.setrecursionlimit(10_000)
    for line in sys.stdin.buffer:
        fields = [unquote(field) for field in line.decode().rstrip("\n").split("\t")]
        try:
            reply = answer(*fields)
        except BadPattern as error:
            reply = f"error {encode(str(error))}"
        sys.stdout.flush()  # Whatever you have printed goes first.
        sys.stdout.buffer.write(f"= {reply}\n".encode())
        sys.stdout.flush()


if __name__ == "__main__":
    main()
