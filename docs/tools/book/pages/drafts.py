"""The plain versions of files, on the way from one stage to the next.

drafts/K/PATH, beside a stage's pages, is the file PATH as it stands at the end of page K.
Earlier pages lead up to it. After its last draft, a file leads up to the stage's own.
"""

from __future__ import annotations

from pathlib import Path

from ..repository import Tree, read_tree
from .page import Page


def folder_of(page: Page) -> Path:
    return page.path.parent / "drafts" / str(page.order[1])


def drafts_of(page: Page) -> Tree:
    return read_tree(folder_of(page), (".",))


def drafts_ahead(pages: list[Page]) -> dict[Page, dict[str, Path]]:
    """For each page, the nearest draft of each file among the pages from that one on."""
    ahead: dict[Page, dict[str, Path]] = {}
    nearest: dict[str, Path] = {}
    for page in reversed(pages):
        own = {path: folder_of(page) / path for path in drafts_of(page)}
        ahead[page] = nearest = nearest | own
    return ahead
