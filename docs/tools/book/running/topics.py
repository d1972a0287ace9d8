"""Runs the GoogleTest topics of a tree: each is a file tests/TOPIC_test.cpp."""

from __future__ import annotations

import json
import os
import re
import textwrap
from dataclasses import dataclass
from pathlib import Path

from ..errors import BookError
from ..repository import Tree
from .builder import Builder
from .failures import LABELLED, in_brief
from .includes import needed_by
from .process import IS_SANITIZED, Finished, run
from .progress import doing

# These take seconds when unoptimised, so they are due only on a page that names them.
SLOW_TOPICS = ("limits", "oracle")
# Each of these takes over a second, so they run after the others.
LONG_TOPICS = (*SLOW_TOPICS, "allocation", "reduction", "fast_paths", "searcher")
# The processor time for one case of a test, after which it counts as stuck.
SECONDS = int(os.environ.get("RX_SECONDS") or (30 if IS_SANITIZED else 4))
# The cases of these are patterns and texts at the limits, so they get twice as long.
HUGE_TOPICS = ("limits", "allocation")


@dataclass(frozen=True)
class Outcome:
    topic: str
    passed: list[str]
    failures: dict[str, str]  # what each failing test printed, by its name

    @property
    def first_failure(self) -> str:
        name, printed = next(iter(self.failures.items()))
        return f"{name} fails:\n{textwrap.indent(in_brief(printed), '  ')}"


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
    """Whether a topic knows the engine through its public header alone."""
    return not any(path.startswith("src/") for path in needed_by(source_of(topic), tree))


def run_topic(builder: Builder, tree: Tree, topic: str, only: str = "*") -> Outcome:
    """Runs the tests that match the filter `only`. Raises BuildError if none can be."""
    program = builder.program(tree, source_of(topic))
    seconds = SECONDS * (2 if topic in HUGE_TOPICS else 1)

    def make(product: Path) -> None:
        command = [
            str(program),
            "--gtest_color=no",
            "--gtest_print_time=0",
            f"--gtest_filter={only}",
        ]
        environment = {"RX_SECONDS": str(seconds)}
        with doing(f"running the tests; a case is stopped after {seconds} seconds"):
            result = run(command, product.parent, environment, seconds=30 * seconds)
        product.write_text(json.dumps([result.status, result.output]))

    log = builder.cache.get("log.json", [program, only, seconds], make)
    return read_log(topic, Finished(*json.loads(log.read_text())))


def read_log(topic: str, result: Finished) -> Outcome:
    outcome = Outcome(topic, [], {})
    for part in re.split(r"^\[ RUN      \] ", result.output, flags=re.MULTILINE)[1:]:
        name, _, rest = part.partition("\n")
        verdict = re.search(r"\[ +(OK|FAILED|SKIPPED) +\] " + re.escape(name), rest)
        if not verdict:
            # The last words of a test that died name what it had in hand.
            last_words = "\n".join(m[0] for m in LABELLED.finditer(rest))
            failure = first_report(rest) if ": Failure\n" in rest else ""
            outcome.failures[name] = failure or f"{last_words}\n[{result.ending}]".strip()
        elif verdict[1] == "FAILED":
            outcome.failures[name] = first_report(rest[:verdict.start()])
        elif verdict[1] == "OK":
            outcome.passed.append(name)
    if result.status != 0 and not outcome.failures:
        outcome.failures[topic] = f"{result.output}\n[{result.ending}]".strip()
    return outcome


def first_report(printed: str) -> str:
    """The first failed expectation among those that one test printed."""
    reports = re.split(r"^(?=\S+:\d+: Failure$)", printed, flags=re.MULTILINE)
    return next((report.strip() for report in reports if report.strip()), "")
