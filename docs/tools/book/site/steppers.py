"""The page that plays a recording, inside a lesson's frame."""

from __future__ import annotations

import json
import re

from ..errors import BookError
from ..pages.pictures import Picture
from ..pages.stills import STEPPER, VIEWS
from ..repository import read_text

SHEETS = [STEPPER / f"{n}.css" for n in ("theme", "picture", "zoom", "stepper", "page")]
SCRIPTS = [STEPPER / f"{name}.js" for name in ("views", "zoom", "stepper", "page")]


def stepper_page(picture: Picture) -> str:
    """The page that `rx draw` makes. For a view, it has another kind of scene in it."""
    try:
        recording = json.loads(read_text(picture.recording))
    except (OSError, ValueError):
        raise BookError(
            f"cannot read {picture.recording.name}; ./run pages refresh writes it"
        ) from None
    form, stepper = read_text(STEPPER / "page.html"), read_text(STEPPER / "stepper.html")
    sheets, scripts = SHEETS, SCRIPTS
    if picture.view:
        form = form.replace("startPage()", 'startPage(PanelViews, "view")')
        stepper += read_text(VIEWS / "view.html")
        sheets = [*sheets, VIEWS / "panels.css", VIEWS / "looks.css"]
        scripts = [*scripts, *(VIEWS / f"{n}.js" for n in ("tables", "fit", "panels"))]
    scene = json.dumps(recording["scene"] | {"steps": recording["steps"]})
    values: dict[str, str] = {
        "title": recording["title"],
        "style": "\n".join(map(read_text, sheets)),
        "stepper": stepper,
        "picture": recording["picture"],
        "scene": scene.replace("<", r"\u003C"),  # A user's text may hold </script>.
        "script": "\n".join(map(read_text, scripts)),
    }
    return re.sub(r"\{\{(\w+)\}\}", lambda name: values[name[1]], form)
