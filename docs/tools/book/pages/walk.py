"""Follows a stage's pages in order, keeping track of what the reader has typed."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..diffs.companions import with_companions
from ..diffs.file_diff import FileDiff, changed_paths
from ..diffs.selection import select
from ..errors import BookError
from ..repository import GIVEN_FILES, Repository, Tree, engine_of, given_of, read_text
from ..repository import stage_name
from ..running.topics import SLOW_TOPICS, STRICT_TOPICS, files_of, require_topic
from ..running.topics import source_of, topics_in
from .drafts import drafts_ahead
from .page import Directive, Page

BUILD_FILES = ("CMakeLists.txt", "tests/CMakeLists.txt", "tests/googletest.cmake")


@dataclass(frozen=True)
class Step:
    """One change to one file: the rows that it takes, and those taken before it."""

    diff: FileDiff
    rows: set[int]
    typed: set[int]
    file: Path  # the whole of what the diff leads to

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
        self.repository, self.stage, self.pages = repository, stage, pages
        self.name = stage_name(stage)
        self.previous, self.whole = repository.before(stage), repository.stage(stage)
        self.engine = engine_of(self.previous)
        # For each file, the diff from its last draft to the next, and its rows so far.
        self.diffs: dict[str, FileDiff] = {}
        self.typed: dict[str, set[int]] = {}
        self.steps: dict[Directive, Step] = {}  # of each listing
        self.gifts: dict[Directive, list[Step]] = {}  # of each 'given'
        self.errors: dict[Directive, str] = {}
        self.engine_at: dict[Directive, Tree] = {}
        self.before: dict[Page, Checkpoint] = {}
        self.after: dict[Page, Checkpoint] = {}

        self._drafts: dict[str, Path] = {}
        self._goal = self.engine
        self._named: list[str] = []
        self._due = dict.fromkeys(self._carried(), "*")
        self._carried_files: Tree = {}
        for topic in self._due:
            self._carried_files |= files_of(topic, self.previous)
        self._build = {p: self.whole[p] for p in BUILD_FILES if p in self.whole}
        given = self._given(self.previous) or self._build
        point = Checkpoint(self.engine, given, [], {})
        drafts = drafts_ahead(pages)
        for page in pages:
            self.before[page] = point
            self._aim_at(drafts[page])
            self.after[page] = point = self._follow(page)
        self._aim_at({})

    @property
    def with_command(self) -> Tree:
        return self.whole | self.repository.command

    def untyped(self, path: str) -> set[int]:
        return self.diffs[path].changed - self.typed[path]

    def _aim_at(self, drafts: dict[str, Path]) -> None:
        """Begins a new diff for each file that now leads up to another version."""
        goal = self.whole | {path: read_text(file) for path, file in drafts.items()}
        for path in changed_paths(engine_of(self._goal), engine_of(goal)):
            self.diffs[path] = FileDiff(path, self.engine.get(path), goal.get(path))
            self.typed[path] = set()
        self._drafts, self._goal = drafts, goal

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
                if directive.kind == "listing":
                    _, path = directive.stage_and_word("path")
                    self.steps[directive] = self._type(directive, path)
                elif directive.kind == "given":
                    paths = directive.arguments
                    self.gifts[directive] = [self._type(directive, p) for p in paths]
                elif directive.kind == "checkpoint":
                    named, without = self._name_topics(directive)
            except BookError as error:
                self.errors[directive] = str(error)
            self.engine_at[directive] = self.engine
        given, due = self._tests_so_far(), self._due
        if self.engine == engine_of(self.whole):
            given = self._given(self.whole)
            due = {
                topic: due[topic] if topic in named else "*"
                for topic in topics_in(self.whole)
                if topic in due or topic not in STRICT_TOPICS
            }
        later = [t for t in due if t not in (*named, *without, *SLOW_TOPICS)]
        return Checkpoint(self.engine, given, named, {t: due[t] for t in named + later})

    def _given(self, stage: Tree) -> Tree:
        """A finished stage comes with all of its command, wherever the folder is."""
        has_command = "tool/CMakeLists.txt" in stage
        return given_of(stage) | (self.repository.command if has_command else {})

    def _tests_so_far(self) -> Tree:
        """With the build. The old tool may not suit a half-typed engine, so it goes."""
        files, tests = self._build | self._carried_files, given_of(self._goal)
        for topic in self._named:
            files |= files_of(topic, tests)
        return files

    def _type(self, directive: Directive, path: str) -> Step:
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
        self.typed[path] = typed | rows
        self.engine = self.engine | {path: diff.text(self.typed[path])}
        if diff.is_deleted and not self.untyped(path):
            del self.engine[path]
        own = self.repository.file(self.stage - diff.is_deleted, path)
        return Step(diff, rows, typed, self._drafts.get(path, own))

    def _name_topics(self, directive: Directive) -> tuple[list[str], list[str]]:
        if not directive.arguments:
            raise BookError(
                "a checkpoint names its test topics: " + ", ".join(topics_in(self.whole))
            )
        named, without = [], []
        for argument in directive.arguments:
            topic, _, only = argument.partition(":")
            require_topic(topic, self.whole)
            self._due[topic] = only or "*"
            named.append(topic)
        self._named += named
        for word, *topics in map(str.split, directive.lines):
            if word != "without" or not set(topics) <= set(self._due):
                raise BookError(
                    "a checkpoint's other lines are 'without TOPIC', for "
                    + ", ".join(self._due)
                )
            without += topics
        return named, without
