"""The page that steps through one view, inside a lesson's frame."""

from __future__ import annotations

import re
from html import escape

from ..pages.stills import STEPPER, VIEWS
from ..repository import read_text

SHEETS = [STEPPER / f"{n}.css" for n in ("theme", "picture", "zoom", "stepper", "page")]
SHEETS += [VIEWS / "panels.css", VIEWS / "looks.css"]
SCRIPTS = [STEPPER / f"{name}.js" for name in ("views", "zoom", "stepper", "page")]
SCRIPTS += [VIEWS / "panels.js"]


def view_page(title: str, scene: str) -> str:
    """The page that `rx draw` makes, with another kind of scene in it."""
    values = {
        "title": escape(title),
        "style": "\n".join(map(read_text, SHEETS)),
        "stepper": read_text(STEPPER / "stepper.html") + read_text(VIEWS / "view.html"),
        "picture": "",
        "scene": scene,
        "script": "\n".join(map(read_text, SCRIPTS)),
    }
    form = read_text(STEPPER / "page.html")
    form = form.replace("startPage()", 'startPage(PanelViews, "view")')
    return re.sub(r"\{\{(\w+)\}\}", lambda name: values[name[1]], form)
