"""Patterns at and past the limits, and a way to run a stage on them under ulimit.

It uses the libraries in $RX_BUILD, which is build/all unless set.
"""
import os
import subprocess
import tempfile
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("RX_BUILD", ROOT / "build/all")).resolve()
ENCORE = 7
STAGES = {stage: f"v{stage}" for stage in range(1, 7)} | {ENCORE: "encore"}
ENGINES = [(stage, "default") for stage in STAGES]
ENGINES += [(6, "reduced"), (6, "unreduced")]


class Case(NamedTuple):
    name: str
    since: int  # The first stage that has its syntax.
    pattern: str
    text: str
    answer: str  # A span, "none", or the limit that the refusal names.


def choice(words):
    return "(?:" + "|".join(words) + ")"


STATES, RANGES = "250,000 states", "4 million character ranges"
WORDS = "|".join(f"w{number:05}" for number in range(10_000))
TEN_MB = "a" * 10_000_000

REFUSED = [
    Case("100,000 open parentheses", 4, "(" * 100_000, "", "1,000 levels of nesting"),
    Case("counts within counts", 4, "((a{1000}){1000}){1000}", "", STATES),
    Case("the same around nothing", 4, "(?:(?:(?:){1000}){1000}){1000}", "", STATES),
    Case("counted branches", 4, choice("a" * 200_000) + "{1000}", "", STATES),
    Case("a 10 MB literal", 1, TEN_MB, "", STATES),
    Case("a million empty branches", 3, "|" * 1_000_000, "", STATES),
    Case("a million loops", 3, "a*" * 1_000_000, "", STATES),
    Case("a million anchors", 5, "^" * 1_000_000, "", STATES),
    Case("100,000 Unicode classes", 2, r"\pL" * 100_000, "", RANGES),
    Case("the same in brackets", 2, "[" + r"\pL" * 100_000 + "]", "", RANGES),
    Case("the same ignoring case", 4, "(?i)" + r"\pL" * 100_000, "", RANGES),
    Case("classes that merge into one range", 2, r"[\pL\PL]" * 600_000, "", RANGES),
    Case("capitals ignoring case", 4, "(?i)" + r"\p{Lu}" * 100_000, "", RANGES),
    Case("wide ranges ignoring case", 4, "(?i)" + "[ -\U0010ffff]" * 600_000, "", RANGES),
    Case("wide items ignoring case", 4, "(?i)[" + r"\P{Any}" * 600_000 + "]", "", RANGES),
    Case("a count of 1,001", 4, "a{1001}", "", "1,000 for a repeat count"),
    Case("1,001 groups", 4, "(a)" * 1001, "", "1,000 groups"),
    Case("long groups", 4, "(a{99})" * 1000, "", "8 million for states times groups"),
]

ACCEPTED = [
    Case("the longest literal", 1, "b" + "a" * 249_998, "b" + TEN_MB, "0..249999"),
    Case("the most ranges", 2, r"\pL" * 6000, "é" * 6000 + "!", "0..12000"),
    Case("10,000 words", 3, WORDS, "a w1234 w09999 z", "8..14"),
    Case("the deepest nesting", 4, "(" * 1000 + "a" + ")*" * 1000, "aa", "0..2"),
    Case("`(a?){1000}`", 4, "(a?){1000}", "a" * 1000, "0..1000"),
    Case(r"`(?i)\pL{1000}`", 4, r"(?i)\pL{1000}", "É" * 1000, "0..2000"),
    Case("the longest closure", 3, "a?" * 120_000 + "b", "aab", "0..3"),
    Case("the most threads", 3, "|".join(["ab"] * 120_000), "aaab", "2..4"),
    Case("many anchors", 5, r"(?:\b|\B|^|$|\G){1000}" * 40 + "b", "ab", "1..2"),
    Case("many distinct characters", 3, "|".join(map(chr, range(0x10000, 0x4C000))),
         "a\U0004bfff", "1..5"),
    Case("the most marks", 4, "()" * 1000 + choice("a" * 4900) + "+", "aaa", "0..3"),
    # Every thread holds every group, and a list left to double would just have done so.
    Case("the most slots", 4, "()" * 60 + choice("a" * 131_100) + "+", "aaa", "0..3"),
    # An earlier attempt is still alive when the match ends, so the encore reads back.
    Case("the same, read backwards", 4,
         "xaaaz|" + "()" * 60 + choice("a" * 131_100) + "+", "xaaa", "1..4"),
    Case("many anchors, read backwards", 5,
         "xbz|" + r"(?:\b|\B|^|$|\G){1000}" * 40 + "b", "xb", "1..2"),
    Case("`a*a*a*b` on 10 MB", 3, "a*a*a*b", TEN_MB, "none"),
    Case("`(a*)*b` on 10 MB", 4, "(a*)*b", TEN_MB, "none"),
    Case("`(a|aa)+$` on 10 MB", 5, "(a|aa)+$", TEN_MB, "0..10000000"),
    Case("the same, failing", 5, "(a|aa)+$", TEN_MB + "b", "none"),
]


def confined(megabytes, *command):
    """The command, with that much address space and a stack of 256 KB. The limit on time
    is there to end a runaway, and leaves room for a slow machine."""
    limits = f"ulimit -v {megabytes * 1024} -s 256 -t 60"
    return ["bash", "-c", f'{limits} && exec "$@"', "bash", *command]


class Probes:
    """limits_probe.cpp, built against each stage."""

    def __init__(self):
        self.scratch = tempfile.TemporaryDirectory()
        self.folder = Path(self.scratch.name)
        source = Path(__file__).with_name("limits_probe.cpp")
        for stage, name in STAGES.items():
            headers = ROOT / f"v{min(stage, 6)}/include"
            subprocess.run(
                [os.environ.get("CXX", "c++"), "-std=c++20", f"-I{headers}", source,
                 BUILD / name / "librx.a", "-o", self.folder / name],
                check=True)

    def command(self, case, stage, mode, megabytes):
        """Allows the pattern and the text their own size, beside `megabytes`."""
        files = self.folder / "pattern", self.folder / "text"
        size = files[0].write_bytes(case.pattern.encode())
        size += files[1].write_bytes(case.text.encode())
        probe = self.folder / STAGES[stage]
        return confined(megabytes + size // 2**20, probe, *files, mode)
