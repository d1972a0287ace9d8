"""What a stepper or a view plays, kept in a file beside its still picture.

A recording is the same for every reader. So it is committed, and checked as a picture is,
and the site is built without a compiler.
"""

from __future__ import annotations

import json
import re
from typing import Any

from ..errors import BookError

# What the step-through page has in it, around the three parts that a recording keeps.
PAGE = re.compile(
    r"<h1>(?P<title>.*?)</h1>.*?"
    r'<div id="picture">(?P<picture>.*?)</div>\n<noscript>.*?'
    r'<script type="application/json" id="scene">(?P<scene>.*?)</script>',
    re.DOTALL,
)
GEOMETRY = re.compile(r' (?:[cr]?[xy]|d|points|transform|width|height|viewBox)=\\"[^"]*"')


def recording_text(title: str, picture: str, scene: Any) -> str:
    """JSON with a line for each step. The title and the picture are markup."""

    def line(value: Any) -> str:
        return json.dumps(value, ensure_ascii=False, separators=(",", ":"))

    rest = {name: value for name, value in scene.items() if name != "steps"}
    steps = ",\n".join(map(line, scene["steps"]))
    return (
        f'{{"title":{line(title)},\n"picture":{line(picture)},\n'
        f'"scene":{line(rest)},\n"steps":[\n{steps}\n]}}\n'
    )


def recording_of_page(html: str) -> str:
    """Takes the page that `rx draw` makes."""
    parts = PAGE.search(html)
    if not parts:
        raise BookError("this is no step-through page")
    return recording_text(parts["title"], parts["picture"], json.loads(parts["scene"]))


def same_recording(a: str, b: str) -> bool:
    """The layout may differ, as it does between releases of Graphviz."""
    return GEOMETRY.sub("", a) == GEOMETRY.sub("", b)
