"""Builds the programs behind `./run try` and `time`, for the engine of any page."""

from __future__ import annotations

from pathlib import Path

from ..repository import TOY, Tree, given_of
from .builder import Builder, programs

# What each program borrows from the stage's rx command.
TO_PRINT = ("display/caret", "display/visible", "reading/encodings")
TO_DRAW = ("draw/draw", "system/files", "system/posix", "system/programs")


def trial_program(builder: Builder, name: str, stage: Tree, engine: Tree) -> Path:
    """One of docs/tools/programs/, on `engine`, which is on its way to being `stage`.
    The prologue's engine is a program already."""
    if TOY in engine:
        return builder.program(engine, TOY)
    ours = {f"tool/try/{path}": text for path, text in programs().items()}
    tree, borrowed = given_of(stage) | ours | engine, list(TO_PRINT)
    if name == "picture":
        tree |= builder.generated_sources(stage)
        borrowed = [*TO_DRAW, *borrowed]
    if name == "timing":
        borrowed.append("try/texts")
    return builder.program(tree, *(f"tool/{p}.cpp" for p in [f"try/{name}", *borrowed]))
