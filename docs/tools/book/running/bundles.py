"""Runs many topics quickly, by compiling them as one source file.

Most of a topic's compile time goes on templates that every topic uses. A bundle pays for
them once. The topics that it leaves in doubt are run one by one instead.
"""

from __future__ import annotations

import re
from fnmatch import fnmatchcase
from typing import Iterator

from ..repository import Tree, join_lines
from .builder import Builder
from .cache import BuildError, in_parallel
from .includes import needed_by
from .topics import HUGE_TOPICS, LONG_TOPICS, Outcome, is_public, run_topic, source_of


def run_topics(
    builder: Builder, tree: Tree, due: dict[str, str], first: list[str]
) -> Iterator[tuple[str, Outcome | BuildError]]:
    """Each topic of `due`, run with its filter. Those in `first` are the likeliest to
    fail, so they are answered before the others are compiled, but huge ones last."""

    def alone(topic: str) -> Outcome | BuildError:
        try:
            return run_topic(builder, tree, topic, due[topic])
        except BuildError as error:
            return error

    def together(group: list[str]) -> dict[str, Outcome | BuildError]:
        if len(group) > 1:
            return dict(run_bundle(builder, tree, {t: due[t] for t in group}))
        return {topic: alone(topic) for topic in group}

    def answers(groups: list[list[str]]) -> Iterator[tuple[str, Outcome | BuildError]]:
        known = {t: r for each in in_parallel(together, groups) for t, r in each.items()}
        for topic in topics:
            if any(topic in group for group in groups):
                yield topic, known.get(topic) or alone(topic)

    topics = [topic for topic in dict.fromkeys([*first, *due]) if topic in due]
    last = [t for t in topics if t in (HUGE_TOPICS if t in first else LONG_TOPICS)]
    quick = [topic for topic in topics if topic not in last]
    yield from answers([[topic] for topic in quick if topic in first])
    yield from answers(groups_of([t for t in quick if t not in first], tree))
    yield from answers([[topic] for topic in last])


def groups_of(topics: list[str], tree: Tree) -> list[list[str]]:
    """Topics share a bundle if they see as far into the engine. So an edit to the runner
    leaves most of them compiled."""
    groups: dict[object, list[str]] = {}
    for topic in sorted(topics):
        source = source_of(topic)
        if "operator new" in tree[source]:
            groups[topic] = [topic]
            continue
        sees_runner = "src/match/runner.hpp" in needed_by(source, tree)
        groups.setdefault((is_public(topic, tree), sees_runner), []).append(topic)
    return sorted(groups.values(), key=len, reverse=True)


def tests_in(source: str, only: str) -> list[str]:
    """The names of the tests that a GoogleTest filter lets through."""
    wanted, _, unwanted = only.partition("-")

    def fits(name: str, patterns: str) -> bool:
        return any(fnmatchcase(name, pattern) for pattern in patterns.split(":"))

    names = map(".".join, re.findall(r"\bTEST\w*\(\s*(\w+),\s*(\w+)", source))
    return [n for n in names if fits(n, wanted or "*") and not fits(n, unwanted)]


def run_bundle(
    builder: Builder, tree: Tree, topics: dict[str, str]
) -> dict[str, Outcome]:
    """The outcomes of the topics that failed, or whose due tests all ran."""
    sources = {topic: tree[source_of(topic)] for topic in topics}
    tests = {topic: tests_in(sources[topic], topics[topic]) for topic in topics}
    # Included first, the headers stay outside the namespaces that keep the topics apart.
    lines = re.findall(r"^#include .*", "".join(sources.values()), re.MULTILINE)
    for topic in topics:
        lines += [f"namespace topic_{topic} {{", f'#include "{topic}_test.cpp"', "}"]
    bundle = {source_of("bundle"): join_lines(lines)}
    try:
        only = ":".join(name for names in tests.values() for name in names)
        whole = run_topic(builder, tree | bundle, "bundle", only)
    except BuildError:
        return {}
    outcomes = {}
    for topic, names in tests.items():
        passed = [name for name in names if name in whole.passed]
        failures = {
            name: whole.failures[name] for name in names if name in whole.failures
        }
        if failures or names and len(passed) == len(names):
            outcomes[topic] = Outcome(topic, passed, failures, whole.printed)
    return outcomes
