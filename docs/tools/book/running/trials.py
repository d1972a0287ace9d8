"""Builds the programs behind `./run try` and `time`, and behind the book's views, for the
engine of any page."""

from __future__ import annotations

from pathlib import Path

from ..repository import TOY, Tree, given_of, read_tree
from .builder import Builder, programs

# What each program borrows from the stage's rx command.
TO_PRINT = ("display/caret", "display/visible", "reading/encodings")
TO_RUN_DOT = ("system/files", "system/posix", "system/programs")
TO_DRAW = ("draw/draw", "try/describe", *TO_RUN_DOT)

RECORDERS = Path(__file__).resolve().parents[3] / "views/record"
CHOICE = """#include "record/recorders.hpp"
namespace rx {
views::Scene record_chosen(const views::Example& example) {
  return views::record_NAME(example);
}
}
"""


def with_programs(stage: Tree, engine: Tree) -> Tree:
    ours = {f"tool/try/{path}": text for path, text in programs().items()}
    return given_of(stage) | ours | engine


def trial_program(builder: Builder, name: str, stage: Tree, engine: Tree) -> Path:
    """One of docs/tools/programs/, on `engine`, which is on its way to being `stage`.
    The prologue's engine is a program already."""
    if TOY in engine:
        return builder.program(engine, TOY)
    tree, borrowed = with_programs(stage, engine), list(TO_PRINT)
    if name == "picture":
        tree |= builder.generated_sources(stage)
        borrowed = [*TO_DRAW, *borrowed]
    if name == "timing":
        borrowed.append("try/texts")
    return builder.program(tree, *(f"tool/{p}.cpp" for p in [f"try/{name}", *borrowed]))


def view_program(builder: Builder, name: str, stage: Tree, engine: Tree | None) -> Path:
    """The recorder of one view, on `engine`, or with none on the finished stage."""
    tree = with_programs(stage, engine or stage)
    tree |= {f"tool/record/{p}": text for p, text in read_tree(RECORDERS, (".",)).items()}
    tree["tool/choice.cpp"] = CHOICE.replace("NAME", name)
    parts = ["try/view", "choice", f"record/{name}", *TO_PRINT, *TO_RUN_DOT]
    parts.append("try/describe" if engine else "draw/model/adapter")
    parts += ["display/tree_text"] * (name == "parser")
    return builder.program(tree, *(f"tool/{part}.cpp" for part in parts))
