"""One step of a view as an SVG file, for readers on GitHub, which runs no scripts."""

from __future__ import annotations

import re
import textwrap
from html import escape
from pathlib import Path
from typing import Any

from ..repository import read_text

# As docs/views/record/painting.hpp writes it.
Scene = dict[str, Any]

ROOT = Path(__file__).resolve().parents[4]
STEPPER = ROOT / "tool/draw/page"
VIEWS = ROOT / "docs/views/page"
WIDTH, MARGIN = 680, 14
LETTER = 8.5  # the width of one, in a chip
STYLE = """
.back { fill: var(--page); stroke: var(--rule); }
.words { fill: var(--ink); font: 14px var(--sans); }
.words .code, .chip text { fill: var(--ink); font: 14px var(--mono); }
.words .code { font-weight: bold; }
.title { fill: var(--faint); font: bold 12px var(--sans); }
.chip rect { fill: var(--state); stroke: var(--rule); }
.chip.now rect { fill: var(--accent); }
.chip.now text { fill: var(--page); }
.chip.good rect { fill: var(--good-wash); stroke: var(--good); }
.chip.waiting rect { fill: var(--wait); stroke: var(--anchor); }
.chip.done rect { fill: none; }
"""


def still_style() -> str:
    """The rules of the live page that bear on a picture."""
    stepper = re.findall(
        r"^\.stepper \.rx-machine (?!\{ display)[^}]*\}",
        read_text(STEPPER / "stepper.css"),
        re.MULTILINE,
    )
    sheets = [read_text(STEPPER / name) for name in ("theme.css", "picture.css")]
    sheets += [*stepper, read_text(VIEWS / "looks.css"), STYLE]
    return re.sub(r"/\*.*?\*/\n", "", "\n".join(sheets), flags=re.DOTALL)


def with_looks(panel: Scene, frame: Scene, number: int) -> str:
    """A panel's picture as it is in one step."""
    absent = {part for part, born, gone in panel["lives"] if not born <= number < gone}

    def restyle(group: re.Match[str]) -> str:
        part = {"state": "s", "arrow": "a", "part": ""}[group["kind"]] + group["name"]
        looks = [look for look, parts in frame["looks"] if part in parts]
        classes = " ".join([group["classes"], *looks])
        return "" if part in absent else f'<g class="{classes}">{group["content"]}</g>\n'

    group = (
        r'<g class="(?P<classes>[^"]*)" data-(?P<kind>\w+)="(?P<name>[^"]*)">'
        r"(?P<content>.*?)</g>\n"
    )
    return re.sub(group, restyle, panel["svg"])


class Sheet:
    """Things that go under each other."""

    def __init__(self) -> None:
        self.svg, self.y = "", float(MARGIN)

    def line(self, kind: str, html: str, height: float) -> None:
        self.y += height
        self.svg += f'<text class="{kind}" x="{MARGIN}" y="{self.y:g}">{html}</text>\n'

    def sentence(self, parts: list[str]) -> None:
        """Every other part is quoted."""
        marked = "".join(
            "\1{}\2".format(part.replace(" ", "\xa0")) if index % 2 else part
            for index, part in enumerate(parts)
        )
        for line in textwrap.wrap(marked, 80, break_on_hyphens=False):
            html = escape(line).replace("\1", '<tspan class="code">')
            self.line("words", html.replace("\2", "</tspan>"), 20)

    def picture(self, svg: str) -> None:
        size = re.search(r' width="([\d.]+)" height="([\d.]+)"', svg)
        assert size
        scale = min(1.0, (WIDTH - 2 * MARGIN) / float(size[1]))
        place = f"translate({MARGIN} {self.y + 4:g}) scale({scale:.3f})"
        self.svg += f'<g transform="{place}">{svg}</g>\n'
        self.y += round(float(size[2]) * scale)

    def chips(self, title: str, chips: list[list[str]]) -> None:
        self.line("title", escape(title), 29)
        x = MARGIN + 76.0
        for text, look in chips:
            width = 14 + LETTER * len(text)
            self.svg += (
                f'<g class="chip {look}"><rect x="{x:g}" y="{self.y - 16:g}" '
                f'width="{width:g}" height="23" rx="5"/>'
                f'<text x="{x + 7:g}" y="{self.y:g}">{escape(text)}</text></g>\n'
            )
            x += width + 4


def still_svg(scene: Scene, number: int) -> str:
    step, sheet = scene["steps"][number], Sheet()
    sheet.line("title", f"Step {number} of {len(scene['steps']) - 1}", 12)
    sheet.sentence(step["sentence"])
    for panel, frame in zip(scene["panels"], step["frames"]):
        sheet.line("title", escape(panel["title"]), 32)
        if panel["svg"]:
            sheet.picture(with_looks(panel, frame, number))
        if panel["hasText"]:
            cells = enumerate([*scene["text"], "end"])
            chips = [[cell, "now" if n == frame["at"] else ""] for n, cell in cells]
            sheet.chips("Text", chips)
        for row in frame["lists"]:
            sheet.chips(row["title"], row["chips"] or [["none", "done"]])
    height = round(sheet.y + MARGIN + 6)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="stepper view" width="{WIDTH}" '
        f'height="{height}" viewBox="0 0 {WIDTH} {height}">\n'
        f"<style>{still_style()}</style>\n"
        f'<rect class="back" x="0.5" y="0.5" width="{WIDTH - 1}" height="{height - 1}" '
        f'rx="8"/>\n{sheet.svg}</svg>\n'
    )
