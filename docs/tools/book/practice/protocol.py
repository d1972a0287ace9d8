"""The lines that pass between the checker and a program: docs/reference/protocol.md."""

from __future__ import annotations

import re
from dataclasses import dataclass

ESCAPES = {"%": "%25", "\t": "%09", "\n": "%0A", "\r": "%0D"}
LAST_CHARACTER = 0x10FFFF
NONE, ERROR, SKIP, ANY = "none", "error", "skip", "any"
SPANS = re.compile(r"\d+\.\.\d+( (\d+\.\.\d+|-))*", re.ASCII)
RANGE = re.compile(r"(\d{1,7})(?:-(\d{1,7}))?", re.ASCII)
# For each request: its fields after FLAGS and PATTERN, and what its answers look like.
REQUESTS = {
    "find": (("text", "start"), "= 3..6, = 0..4 0..1 -, or = none"),
    "full": (("text",), "= 0..3, or = none"),
    "replace": (("text", "replacement"), "= text, a space, and the new text"),
    "machine": ((), "= 0; 0 1 97; 1 accept"),
    "first": ((), "= 48-57 97, or = any"),
}

Ranges = list[tuple[int, int]]


class Garbled(ValueError):
    """An answer that the protocol does not have. The message says what is wrong."""


def encode(field: str) -> str:
    return re.sub("[%\t\n\r]", lambda found: ESCAPES[found[0]], field)


def decode(field: str) -> str:
    return re.sub("%(25|09|0A|0D)", lambda found: chr(int(found[1], 16)), field)


def as_bytes(text: str) -> bytes:
    return text.encode("utf-8", "surrogateescape")


@dataclass(frozen=True)
class Request:
    verb: str
    flags: str  # some of "ism"
    pattern: str
    text: str = ""
    start: int = 0  # in bytes
    replacement: str = ""

    @property
    def line(self) -> str:
        more = [str(getattr(self, name)) for name in REQUESTS[self.verb][0]]
        return "\t".join(map(encode, [self.verb, self.flags or "-", self.pattern, *more]))


def read_answer(verb: str, line: str) -> str:
    """What follows the "= ", in a form that is the same for equal answers."""
    words = line.split()
    if words[:1] in ([ERROR], [SKIP]):
        return words[0]
    if verb == "machine":
        return line
    if verb == "replace":
        if line.partition(" ")[0] == "text":
            return f"text {decode(line[5:])}"
    elif verb == "first":
        if words == [ANY] or all(map(RANGE.fullmatch, words)):
            ranges = [(0, LAST_CHARACTER)] if words == [ANY] else read_ranges(words)
            return ANY if ranges == [(0, LAST_CHARACTER)] else write_ranges(ranges)
    elif words == [NONE] or SPANS.fullmatch(" ".join(words)):
        return " ".join(words)
    raise Garbled(f"an answer to {verb} is like {REQUESTS[verb][1]}")


def read_ranges(words: list[str]) -> Ranges:
    """In order, and with those that touch joined."""
    ranges: Ranges = []
    found = filter(None, map(RANGE.fullmatch, words))
    for first, last in sorted((int(each[1]), int(each[2] or each[1])) for each in found):
        if not first <= last <= LAST_CHARACTER:
            raise Garbled(f"{first}-{last} is no range of code points")
        if ranges and first <= ranges[-1][1] + 1:
            first, last = ranges[-1][0], max(last, ranges.pop()[1])
        ranges.append((first, last))
    return ranges


def write_ranges(ranges: Ranges) -> str:
    return " ".join(str(a) if a == b else f"{a}-{b}" for a, b in ranges)


def spans_in(answer: str) -> list[tuple[int, int] | None]:
    """The match and then each group. An answer of another kind has none."""
    if not SPANS.fullmatch(answer):
        return []
    ends = (word.partition("..") for word in answer.split())
    return [(int(begin), int(end)) if end else None for begin, _, end in ends]
