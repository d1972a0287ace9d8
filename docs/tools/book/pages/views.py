"""The block that shows one algorithm at work, recorded by the code in docs/views/."""

from __future__ import annotations

import json

from ..errors import BookError
from ..repository import read_text
from ..running.cache import digest
from ..running.trials import view_program
from .block import Block
from .book import Book
from .page import Directive
from .pictures import Picture, output_of, read_picture, shown
from .recordings import recording_text
from .stills import VIEWS, Scene, still_style, still_svg

# The stage that brings each view.
STAGES = json.loads(read_text(VIEWS.with_name("stages.json")))


def scene_of(book: Book, picture: Picture) -> Scene:
    if STAGES.get(picture.view, picture.stage + 1) > picture.stage:
        names = ", ".join(name for name in STAGES if STAGES[name] <= picture.stage)
        raise BookError(f"a view needs a line 'watch NAME STEP'; here there are: {names}")
    engine, page, recorders = None, 0, [picture.view]
    if picture.is_readers:
        page = 100 * picture.page.chapter + picture.page.order[1]
        engine = book.walk(picture.stage).after[picture.page].engine
    elif STAGES[picture.view] == picture.stage:
        # The views that a stage brings read the same headers, so they are built as one.
        recorders = [name for name in STAGES if STAGES[name] == picture.stage]
    tree = book.repository.with_tool(picture.stage)
    program = view_program(book.builder, recorders, picture.stage, tree, page, engine)
    command = [str(program), picture.view, *picture.arguments]
    scene: Scene = json.loads(output_of(book, command))
    return scene


def view(book: Book, directive: Directive) -> Block:
    """The recording, and one step as a still, which stands for the view on GitHub."""
    picture = read_picture(directive)
    scene = scene_of(book, picture)
    if picture.still >= len(scene["steps"]):
        raise BookError(f"this view's last step is {len(scene['steps']) - 1}")
    source = digest(scene["steps"], picture.still, still_style())
    block = shown(directive, picture, still_svg(scene, picture.still), source)
    block.figures[picture.recording] = recording_text(f"rx: {picture.view}", "", scene)
    return block
