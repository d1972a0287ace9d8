"""A page of the site."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Heading:
    anchor: str
    html: str


@dataclass
class Document:
    name: str  # of its HTML file
    title: str  # HTML
    body: str  # Markdown with tickets from the vault
    label: str = ""  # the small line above the title
    sections: list[Heading] = field(default_factory=list)
    # For each listing, by its offset in the page: where to link to, and its heading.
    listings: dict[int, Heading] = field(default_factory=dict)
    number: str = ""  # of a lesson
    is_solution: bool = False
    article: str = ""  # the body as HTML, once Doxygen has set it

    @property
    def numbered_title(self) -> str:
        return f"{self.number} {self.title}".lstrip()
