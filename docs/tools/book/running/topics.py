"""Runs the GoogleTest topics of a tree: each is a file tests/TOPIC_test.cpp."""

from __future__ import annotations

import json
import os
import re
import textwrap
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Iterator

from ..errors import BookError
from ..repository import Tree
from .builder import Builder
from .failures import as_printed, in_brief
from .includes import needed_by
from .process import IS_SANITIZED, Finished, run
from .progress import doing

# These take seconds when unoptimised, so they are due only on a page that names them.
SLOW_TOPICS = ("limits", "oracle")
# These ask for more than right answers, so they are not due until a page has named them.
STRICT_TOPICS = ("allocation",)
# Each of these takes over a second, so they run after the others.
LONG_TOPICS = (*SLOW_TOPICS, "allocation", "reduction", "fast_paths", "searcher")
# The processor time for one case of a test, after which it counts as stuck.
SECONDS = int(os.environ.get("RX_SECONDS") or (30 if IS_SANITIZED else 4))
# The cases of these are patterns and texts at the limits, so they get twice as long.
HUGE_TOPICS = ("limits", "allocation")
EARLY = "the program ended before its tests did"


@dataclass(frozen=True)
class Outcome:
    topic: str
    passed: list[str]
    failures: dict[str, str]  # the first report of each failing test, by its name
    # What the engine itself printed in the case that failed, by the test's name.
    printed: dict[str, str] = field(default_factory=dict)

    @property
    def first_failure(self) -> str:
        name, report = next(iter(self.failures.items()))
        told = in_brief(report) + as_printed(self.printed.get(name, ""))
        return f"{name} fails:\n{textwrap.indent(told, '  ')}"


def source_of(topic: str) -> str:
    return f"tests/{topic}_test.cpp"


def topics_in(tree: Tree) -> list[str]:
    found = (re.fullmatch(r"tests/(\w+)_test\.cpp", path) for path in sorted(tree))
    return [match[1] for match in found if match]


def require_topic(topic: str, tree: Tree) -> None:
    if topic not in topics_in(tree):
        raise BookError(
            f"no test topic '{topic}'; there are {', '.join(topics_in(tree))}"
        )


def files_of(topic: str, tree: Tree) -> Tree:
    """A topic's source and the helpers that it includes."""
    files = needed_by(source_of(topic), tree)
    return {path: text for path, text in files.items() if path.startswith("tests/")}


def is_public(topic: str, tree: Tree) -> bool:
    """Whether a topic asks only for answers, and through the public header alone."""
    files = needed_by(source_of(topic), tree)
    return topic not in STRICT_TOPICS and not any(p.startswith("src/") for p in files)


def run_topic(builder: Builder, tree: Tree, topic: str, only: str = "*") -> Outcome:
    """Runs the tests that match the filter `only`. Raises BuildError if none can be."""
    program = builder.program(tree, source_of(topic))
    seconds = SECONDS * (2 if topic in HUGE_TOPICS else 1)

    def make(product: Path) -> None:
        report = product.with_name("report")
        report.touch()
        command = [str(program), f"--gtest_filter={only}"]
        environment = {"RX_SECONDS": str(seconds), "RX_REPORT": report.name}
        with doing(f"running the tests; a case is stopped after {seconds} seconds"):
            result = run(command, product.parent, environment, seconds=30 * seconds)
        outcome = read_report(topic, report.read_bytes(), result)
        product.write_text(json.dumps(asdict(outcome)))

    stored = builder.cache.get("outcome.json", [program, only, seconds], make)
    return Outcome(**json.loads(stored.read_text()))


def records_in(report: bytes) -> Iterator[tuple[str, str]]:
    """The kind and the text of each record that programs/report.hpp wrote."""
    end = 0
    while heading := re.compile(rb"(\w+) (\d+)\n").match(report, end):
        end = heading.end() + int(heading[2])
        yield heading[1].decode(), report[heading.end():end].decode("utf-8", "replace")


def read_report(topic: str, report: bytes, result: Finished) -> Outcome:
    outcome, running, traces = Outcome(topic, [], {}), "", ""
    for kind, text in records_in(report):
        if kind == "test":
            running = text
        elif kind == "failure":
            outcome.failures[running] = text
        elif kind == "printed":
            outcome.printed[running] = text
        elif kind == "trace":
            traces += text
        elif running:
            outcome.passed.extend([running] * (kind == "passed"))
            running = ""
    is_done = report.endswith(b"done 0\n") and result.status == 0
    if running or not is_done and not outcome.failures:
        # The last words of a test that died name what it had in hand.
        ending = result.ending if result.status > 128 else f"{EARLY}, {result.ending}"
        outcome.failures.setdefault(running or topic, f"{traces}[{ending}]")
        outcome.printed.setdefault(running or topic, result.output[-4000:])
    return outcome
