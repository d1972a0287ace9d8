"""Follows a stage's pages in order, keeping track of what the reader has typed."""

from __future__ import annotations

from dataclasses import dataclass

from ..diffs.companions import with_companions
from ..diffs.file_diff import FileDiff, changed_paths
from ..diffs.selection import select
from ..errors import BookError
from ..repository import GIVEN_FILES, Repository, Tree, engine_of, given_of, stage_name
from ..running.topics import SLOW_TOPICS, files_of, require_topic, source_of, topics_in
from .page import Directive, Page


@dataclass(frozen=True)
class Step:
    """One listing: the rows that it shows, and those typed before it."""

    diff: FileDiff
    rows: set[int]
    typed: set[int]

    @property
    def size(self) -> int:
        return sum(not self.diff.is_blank(index) for index in self.rows)


@dataclass(frozen=True)
class Checkpoint:
    """The reader's folder at the end of a page, and the tests that it passes."""

    engine: Tree
    given: Tree
    named: list[str]  # the topics that this page names
    due: dict[str, str]  # every topic to pass, with its GoogleTest filter

    @property
    def tree(self) -> Tree:
        return self.given | self.engine


class Walk:
    def __init__(self, repository: Repository, stage: int, pages: list[Page]) -> None:
        self.name, self.pages = stage_name(stage), pages
        self.previous, self.whole = repository.stage(stage - 1), repository.stage(stage)
        old, new = engine_of(self.previous), engine_of(self.whole)
        self.diffs = {
            path: FileDiff(path, old.get(path), new.get(path))
            for path in changed_paths(old, new)
        }
        self.typed: dict[str, set[int]] = {path: set() for path in self.diffs}
        self.steps: dict[Directive, Step] = {}
        self.errors: dict[Directive, str] = {}
        self.engine_at: dict[Directive, Tree] = {}
        self.before: dict[Page, Checkpoint] = {}
        self.after: dict[Page, Checkpoint] = {}

        self.engine = old
        build = {
            p: text
            for p, text in self.whole.items()
            if p in ("CMakeLists.txt", "tests/CMakeLists.txt", "tests/googletest.cmake")
        }
        # The old tool may not build against a half-typed engine, so it is left out.
        self._given = build | {
            p: text
            for topic in self._carried()
            for p, text in files_of(topic, self.previous).items()
        }
        self._due = dict.fromkeys(self._carried(), "*")
        point = Checkpoint(old, given_of(self.previous) or build, [], {})
        for page in pages:
            self.before[page] = point
            self.after[page] = point = self._follow(page)

    def untyped(self, path: str) -> set[int]:
        return self.diffs[path].changed - self.typed[path]

    def _carried(self) -> list[str]:
        """The previous stage's topics that this stage leaves as they are."""
        return [
            topic
            for topic in topics_in(self.previous)
            if self.whole.get(source_of(topic)) == self.previous[source_of(topic)]
        ]

    def _follow(self, page: Page) -> Checkpoint:
        named: list[str] = []
        without: list[str] = []
        for directive in page.directives:
            try:
                if directive.kind in ("listing", "given"):
                    self._type(directive)
                elif directive.kind == "checkpoint":
                    named, without = self._name_topics(directive)
            except BookError as error:
                self.errors[directive] = str(error)
            self.engine_at[directive] = self.engine
        given, due = dict(self._given), self._due
        if self.engine == engine_of(self.whole):
            given, due = given_of(self.whole), dict.fromkeys(topics_in(self.whole), "*")
        later = [t for t in due if t not in (*named, *without, *SLOW_TOPICS)]
        return Checkpoint(self.engine, given, named, {t: due[t] for t in named + later})

    def _type(self, directive: Directive) -> None:
        _, path = directive.stage_and_word("path")
        if path not in self.diffs:
            raise BookError(
                f"{self.name} does not change {path}; it changes "
                + ", ".join(self.diffs)
            )
        if (directive.kind == "given") != (path in GIVEN_FILES):
            raise BookError("a given file takes 'given', and other files 'listing'")
        diff, typed = self.diffs[path], self.typed[path]
        if not self.untyped(path):
            raise BookError(f"earlier listings have all of {path}")
        chosen = select(diff, directive.lines, self.untyped(path))
        if not chosen:
            raise BookError("the selectors leave no lines")
        rows = with_companions(diff, chosen, typed)
        self.steps[directive] = Step(diff, rows, typed)
        self.typed[path] = typed | rows
        self.engine = self.engine | {path: diff.text(self.typed[path])}
        if diff.is_deleted and not self.untyped(path):
            del self.engine[path]

    def _name_topics(self, directive: Directive) -> tuple[list[str], list[str]]:
        if not directive.arguments:
            raise BookError(
                "a checkpoint names its test topics: " + ", ".join(topics_in(self.whole))
            )
        named, without = [], []
        for argument in directive.arguments:
            topic, _, only = argument.partition(":")
            require_topic(topic, self.whole)
            self._given |= files_of(topic, self.whole)
            self._due[topic] = only or "*"
            named.append(topic)
        for word, *topics in map(str.split, directive.lines):
            if word != "without" or not set(topics) <= set(self._due):
                raise BookError(
                    "a checkpoint's other lines are 'without TOPIC', for "
                    + ", ".join(self._due)
                )
            without += topics
        return named, without
