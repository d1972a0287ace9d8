"""An exercise in docs/exercises/NAME/, the proof that it is sound, and its blocks."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path

from ..diffs.patch import apply_patch, parse_patch
from ..errors import BookError
from ..repository import Tree, read_text, split_lines
from ..running.bundles import run_topics
from ..running.cache import BuildError
from ..running.topics import run_topic, source_of, topics_in
from .block import Block
from .book import Book
from .page import Directive, Page, fence, plural

TOPIC = "exercise"
FILES = ("README.md", "exercise_test.cpp", "solution.patch", "solution.md")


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


def exercises_in_order(book: Book) -> list[Exercise]:
    found = [find_exercise(book, name) for name in statements(book)]
    return sorted(found, key=lambda exercise: exercise.stage)


def exercise(book: Book, directive: Directive) -> Block:
    name = directive.page.path.parent.name
    found = find_exercise(book, name)
    if missing := [file for file in FILES if not (found.folder / file).exists()]:
        raise BookError(f"the exercise lacks {', '.join(missing)}")
    if "<details>" not in directive.page.text:
        raise BookError("the exercise lacks a hint, folded in <details>")
    passed = prove(book, found)
    lines = [
        f"$ ./run exercise {name} scratch",
        f"{name}: {plural(passed, 'test')} passed",
    ]
    text = (
        f"Work in a copy of stage {found.stage}, yours or ours: "
        f"`cp -r v{found.stage} scratch`. You are done when "
        f"[the test](exercise_test.cpp) passes:\n\n{fence('console', lines)}\n\n"
    )
    if found.changes:
        tests = ", ".join(f"`{test}`" for test in found.changes)
        text += f"A solution changes what these tests of the stage expect: {tests}. "
    return Block(text + "Then compare yours with [our solution](solution.md).")


def prove(book: Book, exercise: Exercise) -> int:
    """Checks that the test fails on the plain stage, and that the solution passes it and
    breaks no more than it says. Returns the number of tests."""
    plain = book.repository.stage(exercise.stage) | exercise.test
    solved = exercise.solved(plain)
    outcomes = []
    try:
        book.builder.check_engine(solved, plain)
        due = dict.fromkeys([TOPIC, *topics_in(solved)], "*")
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
            raise BookError(f"the test passes on plain v{exercise.stage}")
    except BuildError:
        pass  # The test calls something that the solution adds.
    return len(own.passed)


def solution(book: Book, directive: Directive) -> Block:
    """The patch, or the part of it that changes the files named."""
    found = find_exercise(book, directive.page.path.parent.name)
    if not (found.folder / "solution.patch").exists():
        raise BookError("the exercise lacks solution.patch")
    hunks = parse_patch(found.patch)
    parts = []
    for path in directive.arguments or dict.fromkeys(hunk.path for hunk in hunks):
        lines = [
            line.rstrip()
            for hunk in hunks
            if hunk.path == path
            for line in ["@@", *hunk.lines]
        ]
        if not lines:
            raise BookError(f"solution.patch does not change {path}")
        caption = f"`{path}`, from [the patch](solution.patch):"
        parts.append(f"{caption}\n\n{fence('diff', lines[1:])}")
    return Block("\n\n".join(parts))
