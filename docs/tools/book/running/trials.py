"""Builds the programs behind `./run try` and `time`, and behind the book's views, for the
engine of any page."""

from __future__ import annotations

import re
from pathlib import Path

from ..repository import COMMAND, TOY, Tree, given_of, read_tree
from .builder import Builder, as_one, assets_of, programs

# What each program borrows from the rx command.
TO_PRINT = ("display/caret", "display/visible", "reading/encodings")
TO_RUN_DOT = ("system/files", "system/posix", "system/programs")
POOL = "src/pool.hpp"

RECORDERS = Path(__file__).resolve().parents[3] / "views/record"
CHOICE = """#define RX_STAGE {stage}
#define RX_PAGE {page}
{includes}
rx::views::Scene rx::views::record(std::string_view name, const Example& example) {{
{choices}
  throw std::invalid_argument("no such view");
}}
"""


def with_programs(stage: Tree, engine: Tree) -> Tree:
    ours = {f"tool/try/{path}": text for path, text in programs().items()}
    return given_of(stage) | ours | engine


def borrowed(name: str, *parts: str) -> Tree:
    return as_one(f"tool/{name}.cpp", [f"{COMMAND}/{part}.cpp" for part in parts])


def trial_program(builder: Builder, name: str, stage: Tree, engine: Tree) -> Path:
    """One of docs/tools/programs/, on `engine`, which is on its way to being `stage`.
    That tree has the command in it. The prologue's engine is a program already."""
    if TOY in engine:
        return builder.program(engine, TOY)
    tree = with_programs(stage, engine)
    if name == "match" and POOL in tree:
        # The pool would leave a short text to the runner, and so skip the reader's code.
        tree[POOL] = re.sub(r"(worth_a_searcher =) \d+", r"\1 0", tree[POOL])
    units = {} if name == "speaker" else borrowed("printing", *TO_PRINT)
    if name in ("picture", "sketch"):
        tree |= assets_of(tree)
        units |= borrowed("drawing", "draw/draw", *TO_RUN_DOT)
        units["tool/stage.cpp"] = tree["tool/stage.cpp"]  # For the page's title.
    own = [name, "texts"] if name == "timing" else [name]
    return builder.program(tree | units, *(f"tool/try/{p}.cpp" for p in own), *units)


def view_program(
    builder: Builder,
    names: list[str],
    stage: int,
    tree: Tree,
    page: int,
    engine: Tree | None,
) -> Path:
    """The recorders of some views, on the `engine` of a page like 702, or with none on
    the finished stage."""
    tree = with_programs(tree, engine or tree)
    tree |= {f"tool/record/{p}": text for p, text in read_tree(RECORDERS, (".",)).items()}
    units = borrowed("printing", *TO_PRINT)
    units |= borrowed("viewing", "display/tree_text", *TO_RUN_DOT)
    units["tool/choice.cpp"] = CHOICE.format(
        stage=stage,
        page=page,
        includes="\n".join(f'#include "record/{name}.cpp"' for name in names),
        choices="\n".join(
            f'  if (name == "{name}") return record_{name}(example);' for name in names
        ),
    )
    fitting = ["try/describe"] if engine else ["machine", "syntax"]
    units |= as_one("tool/fitting.cpp", [f"tool/{part}.cpp" for part in fitting])
    return builder.program(tree | units, "tool/try/view.cpp", *units)
