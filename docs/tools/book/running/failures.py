"""Puts what a failing test or a refusing compiler reported in a reader's terms."""

from __future__ import annotations

import re

from ..repository import split_lines

LABELLED = re.compile(r"^(?:\S+:\d+: )?(pattern|text): (.*)$", re.MULTILINE)
PLACE = re.compile(r"(tests/\S+:\d+): Failure")
# Every test of ours writes EXPECT_EQ(found, expected), and likewise EXPECT_LT.
COMPARED = re.compile(
    r"^Expected equality of these values:\n"
    r"  (?P<source>.*)\n(?:    Which is: (?P<found>.*)\n)?"
    r"  (?P<literal>.*)(?:\n    Which is: (?P<expected>.*))?"
    r"(?:\nWith diff:(?:\n.+)*)?",
    re.MULTILINE,
)
BOUNDED = re.compile(
    r"^Expected: \((?P<source>.*)\) (?P<sign>[<>]=?) \(.*\), "
    r"actual: (?P<found>.*) vs (?P<expected>.*)",
    re.MULTILINE,
)
SIGNS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least"}
AFFIRMED = re.compile(
    r"^Value of: (?P<source>.*)\n  Actual: (?P<found>.*)\nExpected: (?P<expected>.*)",
    re.MULTILINE,
)
# How our own helpers word a failure.
WORDED = re.compile(r"^expected (?P<expected>.*?), but (?:got:? )?(?P<found>.*)", re.M)
THROWN = re.compile(r'C\+\+ exception with description (".*") thrown in the test body\.')
# GoogleTest's own headings, and its note on each trace.
NOISE = re.compile(r"\S*:-?\d+: |Google Test trace:|Failed$")
# What the C++ library prints before it ends a program. The sanitizers put that better.
LIBRARY = re.compile(r"^/\S+:\d+: .*[Aa]ssertion .* failed.*\n?", re.MULTILINE)
LONGEST_PRINTING, LONGEST_ERROR, WIDEST_LINE = 12, 16, 300


def in_brief(report: str) -> str:
    """The pattern, the text, what was expected and what was found, as far as known."""
    # GoogleTest shows a string that is not ASCII twice: in escapes, and then as text.
    report = re.sub(r'(?<=: )".*"\n +As Text: (".*")', r"\1", report)
    facts = dict(reversed(LABELLED.findall(report)))
    if "pattern" in facts:
        facts["pattern"] = f"'{facts['pattern']}'"
    rows = [(label, facts[label]) for label in ("pattern", "text") if label in facts]
    if "pattern" not in facts and (place := PLACE.match(report)):
        rows.insert(0, ("in", place[1]))
    if found := COMPARED.search(report):
        is_call = "(" in found["source"] and not found["source"].startswith("std::string")
        if not facts or is_call and found["found"]:
            rows.append(("asked", found["source"]))
        rows.append(("expected", found["expected"] or found["literal"]))
        rows.append(("found", found["found"] or found["source"]))
    elif found := BOUNDED.search(report) or AFFIRMED.search(report):
        bound = f"{SIGNS[found['sign']]} " if found.re is BOUNDED else ""
        rows.append(("asked", found["source"]))
        rows += [("expected", bound + found["expected"]), ("found", found["found"])]
    elif found := THROWN.search(report):
        rows.append(("thrown", found[1]))
    elif found := WORDED.search(report):
        rows += [("expected", found["expected"]), ("found", found["found"])]
        report = re.sub(r"(?m)^Expected: .*\n", "", report)  # The same, in C++'s terms.
    lines = LABELLED.sub("", report.replace(found[0], "") if found else report)
    rest = [line.rstrip() for line in lines.split("\n") if not NOISE.match(line)]
    told = [f"{label + ':':10}{value}" for label, value in rows]
    return "\n".join(narrowed(line) for line in told + rest if line)


def narrowed(line: str) -> str:
    half = WIDEST_LINE // 2
    return f"{line[:half]} ... {line[-half:]}" if len(line) > WIDEST_LINE else line


def as_printed(printed: str) -> str:
    """The end of what an engine printed, to follow a report."""
    lines = split_lines(LIBRARY.sub("", printed))
    if len(lines) > LONGEST_PRINTING:
        lines[:-LONGEST_PRINTING] = ["..."]
    shown = "".join(f"\n  {narrowed(line)}" for line in lines)
    return f"\nyour code printed:{shown}" if lines else ""


# A compiler's message about one place, with the lines of code that it quotes.
REMARK = re.compile(r"^\S.*(?:\n +\d* *\|.*|\n.*\n[ ~]*\^[ ~]*$)*", re.MULTILINE)
ASIDE = re.compile(
    r"In file included from|compilation terminated|fatal error: too many|\d+ errors? gen"
    r"|collect2: error: ld returned|\S+: error: linker command failed"
)
# The path of a library's header, or of the precompiled one.
FOREIGN = re.compile(r"/|\w+/common\.hpp")
SHORTER = {
    r"\[abi:\w+\]|(?<=std::)__(cxx11|1)::": "",
    r"basic_(string|string_view)<char(, std::(char_traits|allocator)<char> ?)*>": r"\1",
}


def error_in_brief(message: str) -> str:
    """An error, less its way through the includes and the library's templates."""
    for spelt_out, name in SHORTER.items():
        message = re.sub(spelt_out, name, message)
    lines = [line for line in split_lines(message) if not ASIDE.match(line)]
    if re.search(r"^\S+:\d+:\d+: (fatal )?error: ", message, re.MULTILINE):
        remarks = [each for each in REMARK.findall(message) if not ASIDE.match(each)]
        lines = [
            line
            for remark in remarks
            if " error: " in remark or not FOREIGN.match(remark)
            for line in remark.split("\n")[:1 if FOREIGN.match(remark) else None]
        ]
    if len(lines) > LONGEST_ERROR:
        lines[LONGEST_ERROR:] = [f"... and {len(lines) - LONGEST_ERROR} more lines"]
    return "\n".join(map(narrowed, lines))
