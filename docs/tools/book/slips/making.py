"""The slips that a reader might make in the lines that a page has them type."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Iterator

from ..diffs.file_diff import FileDiff
from ..diffs.outline import COMMENT_OR_LITERAL, code_only
from ..repository import GIVEN_FILES, Tree, join_lines, split_lines

COMPARISONS = {"<": "<=", "<=": "<", ">": ">=", ">=": ">", "==": "!=", "!=": "=="}
COMPARISON = re.compile(r"(?<= )(?:[<>]=?|[=!]=)(?= |$)")
CONSTANT = re.compile(r"(?<![\w.'])(?:\d+(?:'\d+)*|true|false)(?![\w.'])")
OPPOSITES = {"true": "false", "false": "true"}
VERDICTS = REFUSED, CAUGHT, MISSED, HARMLESS = (
    "does not compile",
    "caught",
    "missed",
    "no change seen",
)


@dataclass(frozen=True)
class Slip:
    path: str
    line: int  # from 1
    what: str
    engine: Tree


def slips_between(before: Tree, after: Tree) -> Iterator[Slip]:
    """Each is `after` with one slip, in a line that `before` does not have."""
    for path, text in after.items():
        if path in GIVEN_FILES or text == before.get(path):
            continue
        lines = split_lines(text)
        rows = FileDiff(path, before.get(path), text).rows
        typed = {row.new for row in rows if row.sign == "+"}
        code = code_only(lines)
        for index in range(len(lines)):
            if index not in typed or not code[index]:
                continue
            for what, count, others in slips_at(lines, code, index):
                slipped = lines[:index] + others + lines[index + count:]
                yield Slip(path, index + 1, what, after | {path: join_lines(slipped)})


def slips_at(
    lines: list[str], code: list[str], index: int
) -> Iterator[tuple[str, int, list[str]]]:
    """What each slip is, how many lines it replaces, and what it puts in their place."""
    line = lines[index]
    if is_statement(code[index]):
        yield f"left out: {line.strip()}", 1, []
        following = index + 1
        while following < len(lines) and lines[following].lstrip().startswith("//"):
            following += 1
        if following < len(lines) and is_statement(code[following]):
            swapped = [lines[following], *lines[index:following]]
            yield f"swapped with the next: {line.strip()}", len(swapped), swapped
    masked = COMMENT_OR_LITERAL.sub(lambda found: "#" * len(found[0]), line)
    changes = [(m, COMPARISONS[m[0]]) for m in COMPARISON.finditer(masked)]
    changes += [(m, neighbour_of(m[0])) for m in CONSTANT.finditer(masked)]
    for found, other in changes:
        changed = line[:found.start()] + other + line[found.end():]
        yield f"{other} for {found[0]}: {changed.strip()}", 1, [changed]


def is_statement(code: str) -> bool:
    """Whether a line may be whole by itself. To leave out any other is a syntax error."""
    opens, closes = (sum(map(code.count, marks)) for marks in ("({[", ")}]"))
    return opens == closes and code.endswith((";", ",", "}"))


def neighbour_of(constant: str) -> str:
    return OPPOSITES.get(constant) or str(int(constant.replace("'", "")) + 1)
