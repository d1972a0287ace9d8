"""An exercise in docs/exercises/NAME/, the proof that it is sound, and its blocks."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from ..diffs.patch import apply_patch, parse_patch
from ..errors import BookError
from ..repository import ENCORE, Tree, read_text, split_lines, stage_name
from ..running.bundles import run_topics
from ..running.cache import BuildError
from ..running.topics import SLOW_TOPICS, run_topic, source_of, topics_in
from .block import Block
from .book import Book
from .page import Directive, Page, fence, plural

TOPIC = "exercise"
FILES = ("README.md", "exercise_test.cpp", "solution.patch", "solution.md")
DEMO = "demo.cpp"
SCRATCH = "scratch"  # what the book calls the reader's copy for an exercise
PART = re.compile(r"^// Part \d+: ", re.MULTILINE)


@dataclass(frozen=True)
class Exercise:
    statement: Page
    stage: int
    changes: list[str]  # the stage's tests that a solution makes fail

    @property
    def folder(self) -> Path:
        return self.statement.path.parent

    @property
    def test(self) -> Tree:
        return {source_of(TOPIC): read_text(self.folder / "exercise_test.cpp")}

    @property
    def part_count(self) -> int:
        """A side trip is an exercise whose test comes in parts."""
        test = self.folder / "exercise_test.cpp"
        return len(PART.findall(read_text(test))) if test.exists() else 0

    def test_up_to(self, part: int) -> Tree:
        """The test without the later parts, which may use what is not yet written."""
        if not 1 <= part <= self.part_count:
            parts = f"parts 1 to {self.part_count}" if self.part_count else "no parts"
            raise BookError(f"{self.folder.name} has {parts}, so there is no part {part}")
        ((path, text),) = self.test.items()
        ends = [heading.start() for heading in PART.finditer(text)] + [len(text)]
        return {path: text[:ends[part]]}

    @property
    def demo(self) -> Tree:
        if not (self.folder / DEMO).exists():
            raise BookError(f"{self.folder.name} has no demo")
        return {DEMO: read_text(self.folder / DEMO)}

    @property
    def patch(self) -> list[str]:
        return split_lines(read_text(self.folder / "solution.patch"))

    def solved(self, stage: Tree) -> Tree:
        """The stage's files with the test, and with our solution."""
        return apply_patch(stage | self.test, parse_patch(self.patch))


def statements(book: Book) -> dict[str, Page]:
    return {
        page.path.parent.name: page
        for page in book.pages
        if re.fullmatch(r"docs/exercises/[^/]+/README\.md", page.name)
    }


def find_exercise(book: Book, name: str) -> Exercise:
    page = statements(book).get(name)
    if not page:
        names = "".join(f"\n  {n:24} {p.title}" for n, p in statements(book).items())
        raise BookError(f"there is no exercise '{name}'. The exercises are:{names}")
    directives = page.of_kind("exercise")
    if len(directives) != 1 or len(directives[0].arguments) != 1:
        raise BookError(f"{page.name} needs one directive like <!-- exercise v2 -->")
    changes = []
    for word, *tests in map(str.split, directives[0].lines):
        if word != "changes":
            raise BookError("an exercise's other lines are 'changes Suite.Test'")
        changes += tests
    return Exercise(
        page, book.repository.stage_number(directives[0].arguments[0]), changes
    )


def exercises_in_order(book: Book, are_trips: bool) -> list[Exercise]:
    found = [find_exercise(book, name) for name in statements(book)]
    chosen = [exercise for exercise in found if (exercise.part_count > 0) == are_trips]
    return sorted(chosen, key=lambda exercise: exercise.stage)


def exercise_at(book: Book, page: Page) -> Exercise:
    """The exercise that a statement or a solution belongs to."""
    if not page.name.startswith("docs/exercises/"):
        raise BookError("only the pages of an exercise can show its solution")
    return find_exercise(book, page.path.parent.name)


def solved_at(book: Book, page: Page) -> Tree:
    found = exercise_at(book, page)
    return found.solved(book.repository.stage(found.stage))


def exercise(book: Book, directive: Directive) -> Block:
    name = directive.page.path.parent.name
    found = find_exercise(book, name)
    if missing := [file for file in FILES if not (found.folder / file).exists()]:
        raise BookError(f"the exercise lacks {', '.join(missing)}")
    if "<details>" not in directive.page.text:
        raise BookError("the exercise lacks a hint, folded in <details>")
    passed = prove(book, found)
    lines = [
        f"$ ./run exercise {name} {SCRATCH}",
        f"{name}: {plural(passed, 'test')} passed",
    ]
    stage = "the encore" if found.stage == ENCORE else f"stage {found.stage}"
    text = (
        f"Work in a copy of {stage}, yours or ours: "
        f"`cp -r {stage_name(found.stage)} {SCRATCH}`. If you already have a "
        f"`{SCRATCH}`, rename it first. You are done when "
        f"[the test](exercise_test.cpp) passes:\n\n{fence('console', lines)}\n\n"
    )
    if found.changes:
        tests = ", ".join(f"`{test}`" for test in found.changes)
        text += (
            f"In the stage's own tests, {tests} will then fail. That is right: some "
            "cases there expect the old behaviour, and you may delete those. "
        )
    text += "When you have finished, compare your code with [our solution](solution.md)."
    return Block(text)


def topics_for(exercise: Exercise, solved: Tree) -> list[str]:
    """As for a checkpoint, the slow topics are left out, unless the change is large."""
    is_thorough = exercise.part_count or os.environ.get("RX_EVERY_PAGE")
    return [t for t in topics_in(solved) if is_thorough or t not in SLOW_TOPICS]


def prove(book: Book, exercise: Exercise) -> int:
    """Checks that the test fails on the plain stage, and that the solution passes it and
    breaks no more than it says. Returns the number of tests."""
    plain = book.repository.stage(exercise.stage) | exercise.test
    solved = exercise.solved(plain)
    outcomes = []
    try:
        book.builder.check_engine(solved, plain)
        due = dict.fromkeys([TOPIC, *topics_for(exercise, solved)], "*")
        for _, result in run_topics(book.builder, solved, due, [TOPIC]):
            if isinstance(result, BuildError):
                raise result
            outcomes.append(result)
    except BuildError as error:
        raise BookError(f"the solution does not build:\n{error}") from None
    failures = {name: text for o in outcomes for name, text in o.failures.items()}
    for name, printed in failures.items():
        if not any(fnmatchcase(name, test) for test in exercise.changes):
            raise BookError(f"with the solution, {name} fails:\n{printed}")
    for test in exercise.changes:
        if not any(fnmatchcase(name, test) for name in failures):
            raise BookError(f"it says that it changes {test}, but no such test fails")
    own = next(outcome for outcome in outcomes if outcome.topic == TOPIC)
    if own.failures or not own.passed:
        raise BookError("the solution does not pass the exercise's test")
    try:
        if not run_topic(book.builder, plain, TOPIC).failures:
            raise BookError(f"the test passes on plain {stage_name(exercise.stage)}")
    except BuildError:
        pass  # The test calls something that the solution adds.
    return len(own.passed)
