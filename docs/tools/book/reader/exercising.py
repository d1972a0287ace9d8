"""./run exercise: an exercise's test, or a side trip's demo, on the reader's copy."""

from __future__ import annotations

import argparse
import shlex
from pathlib import Path

from ..errors import BookError
from ..pages.book import Book
from ..pages.exercises import DEMO, TOPIC, Exercise, find_exercise
from ..pages.page import plural
from ..repository import ENCORE, Tree, engine_of, read_tree, stage_name
from ..running.builder import Builder
from ..running.bundles import run_topics
from ..running.cache import BuildError
from ..running.process import run
from ..running.topics import SECONDS, Outcome
from . import blame
from .commands import builds, locate_failure, report
from .crashes import crash_site
from .folder import Folder
from .trying import show_result


def add_arguments(command: argparse.ArgumentParser) -> None:
    command.add_argument("name", metavar="NAME")
    command.add_argument("folder", metavar="DIR", type=Path)
    command.add_argument(
        "part",
        metavar="PART",
        type=int,
        nargs="?",
        help="in a side trip, test only up to this part",
    )
    command.add_argument(
        "--demo",
        nargs=argparse.REMAINDER,
        help="in a side trip, run its demo on the words that follow",
    )


def engine_in(book: Book, exercise: Exercise, path: Path) -> Tree:
    """A copy of encore/ takes the files that it lacks from v6, as the encore does."""
    engine = Folder(path).engine()
    if exercise.stage == ENCORE and not (path / "include").is_dir():
        return engine_of(book.repository.stage(ENCORE - 1)) | engine
    return engine


def changed_tree(book: Book, exercise: Exercise, path: Path) -> Tree:
    """The stage as a solved copy has it. A solution may change the stage's tool too."""
    stage = book.repository.stage(exercise.stage)
    tool = {} if exercise.stage == ENCORE else read_tree(path, ("tool",))
    others = {p: tool.get(p, stage[p]) for p in stage.keys() - engine_of(stage).keys()}
    return others | engine_in(book, exercise, path)


def run_exercise(book: Book, arguments: argparse.Namespace) -> int:
    exercise = find_exercise(book, arguments.name)
    if arguments.demo is None:
        return run_test(book, exercise, arguments.folder, arguments.part)
    if arguments.part is not None:
        raise BookError("the demo runs all your code; leave out the part")
    return run_demo(book, exercise, arguments.folder, arguments.demo)


def run_test(book: Book, exercise: Exercise, path: Path, part: int | None) -> int:
    name, stage = exercise.folder.name, book.repository.stage(exercise.stage)
    helpers = {p: text for p, text in stage.items() if p.startswith("tests/")}
    test = exercise.test if part is None else exercise.test_up_to(part)
    tree = helpers | test | engine_in(book, exercise, path)
    if not builds(book, tree, stage, path):
        return 1
    ((_, result),) = run_topics(book.builder, tree, {TOPIC: "*"}, [])
    if isinstance(result, BuildError) or result.failures:
        blame.rule_out_test(book.builder, exercise.solved(stage), TOPIC, result, "*")
        report(result, "The exercise's test", path)
        if isinstance(result, Outcome):
            locate_failure(book, tree, result)
        print(
            f"The exercise starts from {stage_name(exercise.stage)}. For hints, see its "
            f'page, "{exercise.statement.title}" ({exercise.statement.name}).'
        )
        if exercise.part_count and part is None:
            command = f"./run exercise {name} {shlex.quote(str(path))} 1"
            print(f"It has {exercise.part_count} parts. To test the first: {command}")
        return 1
    so_far = "" if part is None else f", up to part {part}"
    print(f"{name}{so_far}: {plural(len(result.passed), 'test')} passed")
    return 0


def run_demo(book: Book, exercise: Exercise, path: Path, words: list[str]) -> int:
    tree = exercise.demo | engine_in(book, exercise, path)

    def build(builder: Builder, code: Tree = tree) -> Path:
        return builder.program(code, DEMO)

    try:
        program = build(book.builder)
    except BuildError as error:
        ours = exercise.solved(book.repository.stage(exercise.stage)) | exercise.demo
        blame.rule_out(book.builder, lambda: build(book.builder, ours))
        report(error, "The demo", path)
        print(f"{exercise.statement.name} says from which part on it works.")
        return 2
    result = run([str(program), *words], program.parent, seconds=SECONDS)
    return show_result(result, lambda: crash_site(book.builder, tree, build, words))
