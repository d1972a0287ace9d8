"""./run exercise: an exercise's test, or a side trip's demo, on the reader's copy."""

from __future__ import annotations

import argparse
import shlex
from pathlib import Path

from ..errors import BookError
from ..pages.book import Book
from ..pages.exercises import DEMO, TOPIC, Exercise
from ..pages.page import plural
from ..repository import ENCORE, Tree, engine_of, read_tree, stage_name
from ..running.builder import Builder
from ..running.cache import BuildError
from ..running.process import run
from ..running.topics import SECONDS
from . import blame
from .checking import run_tests
from .crashes import crash_site
from .explaining import Failure, show
from .folder import Folder, launcher
from .trying import show_result


def add_flags(command: argparse.ArgumentParser) -> None:
    command.add_argument(
        "--demo",
        nargs=argparse.REMAINDER,
        help="in a side trip, run its demo on the words that follow",
    )


def engine_in(book: Book, exercise: Exercise, folder: Folder) -> Tree:
    """A copy of encore/ takes the files that it lacks from v6, as the encore does."""
    engine = folder.engine(exercise.stage)
    if exercise.stage == ENCORE and not (folder.path / "include").is_dir():
        return engine_of(book.repository.stage(ENCORE - 1)) | engine
    return engine


def changed_tree(book: Book, exercise: Exercise, folder: Folder) -> Tree:
    """The stage as a solved copy has it. A solution may change the stage's tool too."""
    stage = book.repository.stage(exercise.stage)
    tool = {} if exercise.stage == ENCORE else read_tree(folder.path, ("tool",))
    others = {p: tool.get(p, stage[p]) for p in stage.keys() - engine_of(stage).keys()}
    return others | engine_in(book, exercise, folder)


def run_exercise(
    book: Book, exercise: Exercise, folder: Folder, arguments: argparse.Namespace
) -> int:
    if arguments.demo is None:
        return run_test(book, exercise, folder, arguments.part)
    if arguments.part is not None:
        raise BookError("the demo runs all your code; leave out the part")
    return run_demo(book, exercise, folder, arguments.demo)


def run_test(book: Book, exercise: Exercise, folder: Folder, part: int | None) -> int:
    name, stage = exercise.folder.name, book.repository.stage(exercise.stage)
    helpers = {p: text for p, text in stage.items() if p.startswith("tests/")}
    test = exercise.test if part is None else exercise.test_up_to(part)
    tree = helpers | test | engine_in(book, exercise, folder)
    verdict = run_tests(book, tree, stage, {TOPIC: "*"}, [])
    if isinstance(verdict, Failure):
        blame.rule_out_failure(book.builder, exercise.solved(stage) | test, verdict, "*")
        show(book, verdict, folder.name)
        print(
            f"The exercise starts from {stage_name(exercise.stage)}. For hints, see its "
            f'page, "{exercise.statement.title}" ({exercise.statement.name}).'
        )
        if exercise.part_count and part is None:
            command = shlex.join(["exercise", name, *filter(None, [folder.word]), "1"])
            count = exercise.part_count
            print(f"It has {count} parts. To test the first: {launcher()} {command}")
        return 1
    so_far = "" if part is None else f", up to part {part}"
    print(f"{name}{so_far}: {plural(len(verdict[0].passed), 'test')} passed")
    return 0


def run_demo(book: Book, exercise: Exercise, folder: Folder, words: list[str]) -> int:
    tree = exercise.demo | engine_in(book, exercise, folder)

    def build(builder: Builder, code: Tree = tree) -> Path:
        return builder.program(code, DEMO)

    try:
        program = build(book.builder)
    except BuildError as error:
        ours = exercise.solved(book.repository.stage(exercise.stage)) | exercise.demo
        blame.rule_out(book.builder, lambda: build(book.builder, ours))
        show(book, Failure(error, tree), folder.name, "The demo")
        print(f"{exercise.statement.name} says from which part on it works.")
        return 2
    result = run([str(program), *words], program.parent, seconds=SECONDS)
    return show_result(result, lambda: crash_site(book.builder, tree, build, words))
