"""All the pages in reading order, and what they share."""

from __future__ import annotations

import threading
from pathlib import Path

from ..errors import BookError
from ..repository import Repository, Tree, stage_name
from ..running.builder import Builder
from ..running.cache import Cache
from .page import Directive, Page
from .walk import Walk


class Book:
    def __init__(self, repository: Repository, cache: Cache) -> None:
        self.repository = repository
        self.builder = Builder(cache)
        paths = [
            repository.root / "README.md",
            *(repository.folder(stage) / "README.md" for stage in repository.stages),
            repository.root / "tool/README.md",
        ]
        paths += sorted(
            repository.docs.glob("*.md"), key=lambda p: (p.stem != "index", p)
        )
        for folder in "tutorial", "details", "exercises", "reference":
            paths += sorted((repository.docs / folder).rglob("*.md"))
        self.pages = [Page(repository, path) for path in paths if path.exists()]
        self.tutorial = sorted(
            (page for page in self.pages if page.number), key=lambda page: page.order
        )
        self.details = [p for p in self.pages if p.name.startswith("docs/details/")]
        self.chapters: dict[int, list[Page]] = {}
        for page in self.tutorial:
            self.chapters.setdefault(page.chapter, []).append(page)
        self._walks: dict[int, Walk] = {}
        self._tools: dict[int, Path] = {}
        self._lock = threading.Lock()

    def walk(self, stage: int) -> Walk:
        with self._lock:
            if stage not in self._walks:
                pages = [page for page in self.tutorial if page.stage == stage]
                self._walks[stage] = Walk(self.repository, stage, pages)
            return self._walks[stage]

    def tool(self, stage: int) -> Path:
        """A stage's rx command."""
        if stage not in self._tools:
            self._tools[stage] = self.builder.tool(self.repository.with_tool(stage))
        return self._tools[stage]

    def previous(self, page: Page) -> Page:
        """The page before one of the tutorial's. The first has only itself."""
        return self.tutorial[max(self.tutorial.index(page) - 1, 0)]

    def following(self, page: Page) -> Page | None:
        return next(iter(self.tutorial[self.tutorial.index(page) + 1:]), None)

    def tree_for(self, directive: Directive) -> Tree:
        """A directive's stage, or given the word "here", the reader's code so far."""
        stage, words = directive.stage_and_words()
        if "here" not in words:
            return self.repository.stage(stage)
        walk = self.walk(stage)
        if directive not in walk.engine_at:
            raise BookError("'here' needs a page of the tutorial, and that page's stage")
        return walk.after[directive.page].given | walk.engine_at[directive]

    def page(self, number: str) -> Page:
        for page in self.tutorial:
            if page.number == number:
                return page
        pages = "".join(f"\n  {page.number}  {page.title}" for page in self.tutorial)
        raise BookError(f"there is no page '{number}'. The pages are:{pages}")

    def select(self, target: str) -> list[Page]:
        """The pages that "3.2", "v3", an exercise's name or a path stands for."""
        places = [Path(target).resolve(), self.repository.docs / "exercises" / target]
        found = [
            page
            for page in self.pages
            if page.number
            and target in (page.number, stage_name(page.stage))
            or any(page.path.is_relative_to(place) for place in places)
        ]
        if not found:
            raise BookError(
                f"'{target}' names no page: give a number like 3.2, a stage "
                "like v3, an exercise's name or a path"
            )
        return found
