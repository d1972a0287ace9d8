"""A Markdown page: its directives, and the generated block that follows each."""

from __future__ import annotations

import os
import re
import threading
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import BookError
from ..repository import ENCORE, Repository, read_text

BEGIN, END = "<!-- generated -->", "<!-- end -->"

FENCE = (
    r"^(?P<indent> *)(?P<ticks>`{3,})(?P<language>[^`\n]*)\n(?P<code>.*?)^ *(?P=ticks)$"
)
SPAN = r"(?<![`\\])(?P<tick>`+)(?!`)(?P<span>(?:(?!\n\n).)+?)(?<!`)(?P=tick)(?!`)"
COUNT = r"<!-- count: (?P<command>[^\n]*?) -->(?:(?P<value>[^<\n]*)<!-- end -->)?"
COMMENT = (
    r"^<!--\s*(?P<comment>.*?)-->" rf"(?:\n{BEGIN}\n(?P<block>(?:(?!^<!-- ).)*?)^{END})?"
)
TOKEN = re.compile("|".join([FENCE, COUNT, COMMENT, SPAN]), re.DOTALL | re.MULTILINE)


@dataclass(eq=False)
class Directive:
    page: Page = field(repr=False)
    kind: str
    arguments: list[str]
    body: list[str]
    start: int  # offsets in the page: the comment, its end, and the end of its block
    middle: int
    end: int
    block: str

    @property
    def place(self) -> str:
        return self.page.place(self.start)

    @property
    def lines(self) -> list[str]:
        """The body, for a directive in which indentation means nothing."""
        return [line.strip() for line in self.body if line.strip()]

    def stage_and_words(self) -> tuple[int, list[str]]:
        """The stage that an argument like v3 names, or else the page's; and the rest."""
        named = [w for w in self.arguments if re.fullmatch(r"v\d|encore", w)]
        stage = self.page.repository.stage_number(named[0]) if named else self.page.stage
        return stage, [word for word in self.arguments if word not in named]

    def stage_and_word(self, what: str) -> tuple[int, str]:
        stage, words = self.stage_and_words()
        if len(words) != 1:
            raise BookError(f"'{self.kind}' takes one {what} on its first line")
        return stage, words[0]

    def wrap(self, block: str) -> str:
        """What follows the comment in the page."""
        if self.kind == "count":
            return block + END
        return f"\n{BEGIN}\n{block}\n{END}"


class Page:
    def __init__(self, repository: Repository, path: Path) -> None:
        self.repository, self.path = repository, path
        self.name = repository.name_of(path)
        self.text = read_text(path)
        heading = re.search(r"^# (.+)", self.text, re.MULTILINE)
        self.title = heading[1] if heading else path.stem
        numbers = re.fullmatch(r"docs/tutorial/(\d)-[^/]+/(\d+)-[^/]+", self.name)
        self.number = f"{numbers[1]}.{numbers[2]}" if numbers else ""
        self.order = (int(numbers[1]), int(numbers[2])) if numbers else (0, 0)
        self.chapter = self.order[0]
        self.stage = min(self.chapter, ENCORE) if numbers else repository.copies[-1]
        self._directives: list[Directive] | None = None
        self._lock = threading.Lock()

    @property
    def directives(self) -> list[Directive]:
        """Read when first asked for, since most commands need only a few pages."""
        with self._lock:
            if self._directives is None:
                found = map(self._read, TOKEN.finditer(self.text))
                self._directives = [directive for directive in found if directive]
            return self._directives

    def place(self, offset: int) -> str:
        return f"{self.name}:{self.text.count(chr(10), 0, offset) + 1}"

    def link_to(self, target: Path) -> str:
        return Path(os.path.relpath(target, self.path.parent)).as_posix()

    def file_link(self, stage: int, path: str) -> str:
        return f"[`{path}`]({self.link_to(self.repository.file(stage, path))})"

    def of_kind(self, *kinds: str) -> list[Directive]:
        return [directive for directive in self.directives if directive.kind in kinds]

    def is_ours(self, offset: int) -> bool:
        """Whether "Hide our code" folds the text at an offset."""
        markers = [d.kind for d in self.of_kind("ours", "/ours") if d.start < offset]
        return markers[-1:] == ["ours"]

    def with_blocks(self, blocks: dict[Directive, str]) -> str:
        text = self.text
        for directive in reversed(self.directives):
            if directive in blocks:
                block = directive.wrap(blocks[directive])
                text = text[:directive.middle] + block + text[directive.end:]
        return text

    def _read(self, match: re.Match[str]) -> Directive | None:
        if match["command"]:
            middle = match.end("command") + len(" -->")
            return Directive(
                self,
                "count",
                [],
                [match["command"]],
                match.start(),
                middle,
                match.end(),
                match["value"] or "",
            )
        if not match["comment"]:
            return None
        head, *body = match["comment"].rstrip().split("\n")
        kind, *arguments = head.split()
        block = (match["block"] or "").removesuffix("\n")
        return Directive(
            self,
            kind,
            arguments,
            body,
            match.start(),
            match.end("comment") + len("-->"),
            match.end(),
            block,
        )


def fence(language: str, lines: list[str]) -> str:
    runs = (len(run) for line in lines for run in re.findall("`+", line))
    ticks = "`" * max(3, max(runs, default=0) + 1)
    return "\n".join([ticks + language, *lines, ticks])


def slug(heading: str) -> str:
    """The anchor that GitHub gives a heading."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def plural(count: int, noun: str) -> str:
    return f"{count} {noun}" + ("" if count == 1 else "s")
