"""Puts the playground into the site, or else a page that says how to get it."""

from __future__ import annotations

import json
import shutil
import sys
from pathlib import Path

from ..errors import BookError
from ..pages.book import Book
from ..repository import write_text
from ..running.process import run
from .addresses import page_name

ROOT = Path(__file__).resolve().parents[4]
FALLBACK = {
    "index.html": ROOT / "docs/playground/page/fallback.html",
    "fallback.js": ROOT / "docs/playground/page/fallback.js",
    "state.js": ROOT / "docs/playground/page/state.js",
    "playground.css": ROOT / "docs/playground/page/playground.css",
    "theme.css": ROOT / "tool/draw/page/theme.css",
}


def build_playground(book: Book, folder: Path, scratch: Path) -> None:
    names = {page.name: page_name(page.name) for page in book.pages}
    write_text(scratch / "pages.json", json.dumps(names))
    script = str(book.repository.docs / "playground/build.py")
    result = run([sys.executable, script, "--pages=pages.json", str(folder)], scratch)
    if result.status != 0:
        raise BookError(result.output.strip() or result.ending)


def write_fallback(folder: Path) -> None:
    """Every stepper links to the playground, so something has to be there."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for name, source in FALLBACK.items():
        shutil.copyfile(source, folder / name)
