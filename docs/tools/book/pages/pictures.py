"""The blocks that show a picture: a machine drawn by rx, or a figure written in DOT."""

from __future__ import annotations

import re
import shlex
from dataclasses import dataclass
from pathlib import Path
from string import Template

from ..errors import BookError
from ..repository import read_text
from ..running.cache import digest
from ..running.process import run
from ..running.trials import trial_program
from .block import Block
from .book import Book
from .exercises import DEMO, exercise_at, solved_at
from .page import Directive, Page
from .recordings import recording_of_page

# A figure names these colours, and gets one shade on a light page and one on a dark.
PALETTE = {
    "black": ("#24292f", "#dde3ea"),
    "white": ("#ffffff", "#1c1d1f"),
    "gray": ("#6e7781", "#9aa4af"),
    "blue": ("#0b62c4", "#6cb6ff"),
    "green": ("#1a7f37", "#6bc46d"),
    "red": ("#c4262e", "#ff938a"),
    "orange": ("#a85400", "#f0a848"),
    "whitesmoke": ("#f0f2f5", "#2b2e33"),
    "lightblue": ("#ddeeff", "#1b3a5c"),
    "lightgreen": ("#d9f5df", "#1d4226"),
    "pink": ("#ffe3e0", "#54262a"),
    "lightyellow": ("#fff3c4", "#4a3d14"),
}
DOT_DEFAULTS = [
    "-Gbgcolor=white",
    "-Gpad=0.15",
    "-Gfontname=Helvetica",
    "-Gfontsize=13",
    "-Nfontname=Helvetica",
    "-Nfontsize=13",
    "-Efontname=Helvetica",
    "-Efontsize=13",
    "-Earrowsize=0.7",
]
PICTURE_KINDS = ("picture", "stepper", "view", "figure")
STAMP = re.compile(r"<!-- source (\w+) -->")


@dataclass(frozen=True)
class Picture:
    stage: int
    file: Path
    caption: str
    source: list[str]  # the other lines of the directive
    page: Page
    view: str = ""  # the algorithm that a view shows
    still: int = 0  # and the step that its still picture shows

    @property
    def is_readers(self) -> bool:
        """Whether the reader's code at the page's end draws it, and not the stage."""
        return " ".join(self.source).startswith("try ")

    @property
    def recording(self) -> Path:
        return self.file.with_suffix(".json")

    @property
    def arguments(self) -> list[str]:
        """Those of `rx draw`."""
        try:
            words = shlex.split(" ".join(self.source))
        except ValueError as error:
            raise BookError(f"cannot read the 'draw' line: {error}") from None
        if words[:1] not in (["draw"], ["try"]):
            raise BookError("this picture needs a line like: draw 'dog|dot' dot")
        return words[1:]


def read_picture(directive: Directive) -> Picture:
    stage, name = directive.stage_and_word("name")
    if not re.fullmatch(r"[a-z0-9-]+", name):
        raise BookError("a picture's name is made of small letters, digits and hyphens")
    lines = directive.lines
    starts = [n for n, line in enumerate(lines) if line.startswith("caption ")]
    if not starts:
        raise BookError("a picture ends with a line 'caption TEXT'")
    caption = " ".join(lines[starts[0]:]).removeprefix("caption ")
    page = directive.page
    folder = page.path.parent.name if page.number else "general"
    file = page.repository.docs / "figures" / folder / f"{name}.svg"
    source = lines[:starts[0]]
    if watch := re.fullmatch(r"watch (\w+) (\d+)", lines[0]):
        return Picture(stage, file, caption, source[1:], page, watch[1], int(watch[2]))
    return Picture(stage, file, caption, source, page)


def output_of(book: Book, command: list[str]) -> str:
    """What a program from the cache prints. It must succeed."""

    def make(product: Path) -> None:
        result = run(command, product.parent)
        if result.status != 0:
            raise BookError(result.output.strip())
        product.write_text(result.output, encoding="utf-8")

    return read_text(book.builder.cache.get("drawing", command, make))


def draw(book: Book, picture: Picture, form: str) -> str:
    if picture.is_readers:
        walk = book.walk(picture.stage)
        trees = walk.with_command, walk.after[picture.page].engine
        program = [str(trial_program(book.builder, "picture", *trees))]
    else:
        program = [str(book.tool(picture.stage)), "draw"]
    return output_of(book, [*program, "--format", form, *picture.arguments])


def machine(book: Book, directive: Directive) -> Block:
    """A picture, or a stepper's recording and the still that stands for it on GitHub."""
    picture = read_picture(directive)
    svg = draw(book, picture, "svg")
    style = re.findall(r"<style.*?</style>", svg, re.DOTALL)
    block = shown(directive, picture, svg, digest(draw(book, picture, "dot"), style))
    if directive.kind == "stepper":
        block.figures[picture.recording] = recording_of_page(draw(book, picture, "html"))
    return block


def demo_line(lines: list[str]) -> str:
    """The arguments with which a side trip's demo prints a figure's DOT, if it does."""
    is_demo = bool(lines) and lines[0].startswith("demo ")
    return lines[0].removeprefix("demo ") if is_demo else ""


def map_with(book: Book, parts: list[str]) -> str:
    """The DOT of the encore's map, in which `parts` stand out."""
    source = read_text(book.repository.docs / "tutorial/map.dot")
    names = re.findall(r"\$(\w+)", source)
    if strangers := sorted(set(parts) - set(names)):
        raise BookError(f"the map has no '{strangers[0]}'; it has {', '.join(names)}")
    fills = {name: "lightgreen" if name in parts else "whitesmoke" for name in names}
    return Template(source).substitute(fills)


def figure(book: Book, directive: Directive) -> Block:
    picture = read_picture(directive)
    source = "\n".join(picture.source)
    if source.startswith("map "):
        source = map_with(book, source.split()[1:])
    if line := demo_line(picture.source):
        tree = solved_at(book, picture.page) | exercise_at(book, picture.page).demo
        program = book.builder.program(tree, DEMO)
        source = output_of(book, [str(program), *shlex.split(line)])

    def make(product: Path) -> None:
        product.with_name("figure.dot").write_text(source, encoding="utf-8")
        result = run(
            ["dot", "-Tsvg", *DOT_DEFAULTS, "figure.dot", "-o", product.name],
            product.parent,
            {"LC_ALL": "C.UTF-8"},
        )
        if result.status != 0:
            raise BookError(result.output.strip())

    svg = read_text(book.builder.cache.get("figure.svg", [source, DOT_DEFAULTS], make))
    return shown(directive, picture, themed(svg), digest(source, DOT_DEFAULTS, PALETTE))


def themed(svg: str) -> str:
    """Graphviz's SVG, with the colours of the palette."""
    svg = re.sub(r"<!--.*?-->\n?", "", svg[svg.index("<svg"):], flags=re.DOTALL)
    svg = re.sub(r"<title>.*?</title>\n?", "", svg)
    used = set(re.findall(r'(?:fill|stroke)="([^"]+)"', svg)) - {"none", "transparent"}
    if strangers := sorted(used - set(PALETTE)):
        raise BookError(f"'{strangers[0]}' has no dark shade; use {', '.join(PALETTE)}")

    def rules(shade: int) -> str:
        return f"text{{fill:{PALETTE['black'][shade]}}}" + "".join(
            f'[{part}="{name}"]{{{part}:{PALETTE[name][shade]}}}'
            for name in sorted(used)
            for part in ("fill", "stroke")
        )

    style = f"<style>{rules(0)}\n@media (prefers-color-scheme:dark){{{rules(1)}}}</style>"
    return svg.replace(">", ">\n" + style, 1)


def shown(directive: Directive, picture: Picture, svg: str, source: str) -> Block:
    # On GitHub, `[^` opens a footnote.
    signs = r"([\\\[\]<>*_|~&]|^\^)"
    description = re.sub(signs, r"\\\1", picture.caption.replace("`", ""))
    image = f"![{description}]({directive.page.link_to(picture.file)})"
    stamped = f"{svg.rstrip()}\n<!-- source {source} -->\n"
    return Block(f"{image}\n\n*{picture.caption}*", {picture.file: stamped})


def same_picture(a: str, b: str) -> bool:
    """Whether two SVG files have one source and the same labels. The layout may differ,
    as it does between releases of Graphviz."""

    def essence(svg: str) -> tuple[list[str], list[str]]:
        return STAMP.findall(svg), sorted(re.findall(r"<text[^>]*>(.*?)</text>", svg))

    return essence(a) == essence(b)
