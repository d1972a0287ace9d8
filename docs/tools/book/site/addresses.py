"""Where each file of the repository is to be found in the site."""

from __future__ import annotations

import re
from pathlib import Path
from urllib.parse import unquote

from ..errors import BookError
from ..pages.book import Book
from ..pages.page import Page
from ..repository import stage_name

IMAGES = (".svg", ".png", ".gif", ".jpg")


def page_name(name: str) -> str:
    """The HTML file for a path in the repository. All of them share one folder."""
    name = re.sub(r"^docs/(tutorial/)?|(/README)?\.md$", "", name)
    name = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")
    return f"stage-{name}.html" if name[0].isdigit() else f"{name}.html"


def diff_name(stage: int) -> str:
    return f"diff-{stage_name(stage).removeprefix('v')}.html"


def lesson_anchor(page: Page) -> str:
    """Where a lesson begins on the page of its stage's diff."""
    return f"page-{page.number}"


class Addresses:
    """Remembers which images and other files are linked to, as the site needs those."""

    def __init__(self, book: Book, sources: dict[Path, str]) -> None:
        repository = book.repository
        self.repository = repository
        self.known = sources | {page.path: page_name(page.name) for page in book.pages}
        for page in reversed(book.tutorial):
            self.known[page.path.parent] = self.known[page.path]
        for stage in repository.stages:
            self.known[repository.folder(stage)] = f"{stage_name(stage)}/files.html"
        for folder in "", "tutorial", "details", "exercises", "reference":
            if not (repository.docs / folder / "README.md").exists():
                self.known[repository.docs / folder] = "index.html"
        self.known[repository.docs / "playground"] = "playground/index.html"
        self.images: set[Path] = set()
        self.files: set[Path] = set()

    def of(self, path: Path) -> str:
        path = (
            path / "README.md"
            if path not in self.known and (path / "README.md").exists()
            else path
        )
        if path in self.known:
            return self.known[path]
        name = self.repository.name_of(path)
        if path.suffix in IMAGES:
            self.images.add(path)
            return name.removeprefix("docs/")
        self.files.add(path)
        return page_name(f"file/{name}.")

    def origins(self) -> dict[str, str]:
        """For each address so far, the path in the repository that it shows."""
        paths = [*self.known, *self.files]
        return {self.of(path): self.repository.name_of(path) for path in paths}

    def resolve(self, page: Path, link: str) -> str:
        """The address for a link as it is written for GitHub."""
        if re.match(r"[a-z]+:|#", link):
            return link
        relative, mark, anchor = link.partition("#")
        path = (page.parent / unquote(relative)).resolve()
        if not path.exists() or not path.is_relative_to(self.repository.root):
            raise BookError(f"the link to {link} is dead")
        if path.suffix != ".md" and path.is_file():
            mark = anchor = ""  # GitHub's #L12 has no counterpart here.
        return self.of(path) + mark + anchor
