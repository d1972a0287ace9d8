"""Draws the benchmark's two plots as SVG, for light and dark pages."""

import math
from html import escape

from results import Group

STYLE = """<style>
svg { --paper: #fff; --ink: #24292f; --grid: #d8dee4;
      --c0: #0969da; --c1: #bc4c00; --c2: #1a7f37; --c3: #8250df; font: 13px sans-serif }
@media (prefers-color-scheme: dark) {
  svg { --paper: #1c1d1f; --ink: #e6edf3; --grid: #3d444d;
        --c0: #58a6ff; --c1: #f0883e; --c2: #3fb950; --c3: #bc8cff }
}
text { fill: var(--ink); dominant-baseline: middle }
line { stroke: var(--grid) }
</style>"""

# Each series has a shape as well as a colour.
SHAPES = [
    "m-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0",
    "m-4-4h8v8h-8z",
    "m0-5l5 9h-10z",
    "m0-5l5 5l-5 5l-5-5z",
]
# Up or down from the row's line, so that equal speeds do not hide each other.
NUDGES = [-3, 4, -3, 0]


def document(title: str, height: int, parts: list[str]) -> str:
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="680" height="{height}" '
        f'viewBox="0 0 680 {height}" role="img"><title>{escape(title)}</title>',
        STYLE,
        '<rect width="100%" height="100%" rx="6" style="fill: var(--paper)"/>',
        *parts,
        "</svg>\n",
    ])


def label(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(text)}</text>'


def rule(x1: float, y1: float, x2: float, y2: float) -> str:
    return f'<line x1="{x1:.0f}" y1="{y1:.0f}" x2="{x2:.0f}" y2="{y2:.0f}"/>'


def point(x: float, y: float, series: int) -> str:
    return f'<path d="M{x:.1f} {y:.1f}{SHAPES[series]}" style="fill: var(--c{series})"/>'


def race(group: Group) -> str:
    """A row for each workload, with each engine's speed on a logarithmic scale."""
    names = ["encore", "RE2", "PCRE2-JIT", "std::regex"]
    speeds = [
        math.log10(row[name].megabytes_per_second)
        for row in group.values() for name in names if name in row
    ]
    low, high = math.floor(min(speeds)), math.ceil(max(speeds))
    bottom = 45 + 24 * len(group)

    def x_of(exponent: float) -> float:
        return 165 + 480 * (exponent - low) / (high - low)

    parts = [label(405, bottom + 38, "MB/s: each line is ten times the one before")]
    for power in range(low, high + 1):
        parts.append(rule(x_of(power), 45, x_of(power), bottom))
        parts.append(label(x_of(power), bottom + 14, f"{10 ** power:,}"))
    for series, name in enumerate(names):
        parts.append(point(200 + 110 * series, 22, series))
        parts.append(label(212 + 110 * series, 22, name, "start"))
    for index, (workload, row) in enumerate(group.items()):
        y = 57 + 24 * index
        parts += [label(155, y, workload, "end"), rule(165, y, 645, y)]
        for series, name in reversed(list(enumerate(names))):
            if name in row:
                speed = math.log10(row[name].megabytes_per_second)
                parts.append(point(x_of(speed), y + NUDGES[series], series))
    return document("The speed of four engines on each workload", bottom + 56, parts)


def optional_as(group: Group) -> str:
    """The time to match, against n, for the plain runner and for std::regex."""

    def place(n: float, microseconds: float) -> tuple[float, float]:
        return 80 + 5.6 * n, 300 - 32 * (math.log10(microseconds) + 2)

    parts = [label(360, 340, "n: the pattern is n times a? then n times a, "
                             "and the text is n times a")]
    for power, text in enumerate(["10 ns", "100 ns", "1 µs", "10 µs", "100 µs", "1 ms",
                                  "10 ms", "100 ms", "1 s"]):
        y = place(0, 10.0 ** (power - 2))[1]
        parts += [rule(80, y, 640, y), label(70, y, text, "end")]
    parts += [label(place(n, 1)[0], 316, str(n)) for n in range(0, 101, 20)]
    for series, name, caption in [(0, "v3", "v3: every path at once"),
                                  (3, "std::regex", "std::regex: one path at a time")]:
        places = [place(int(n), row[name].microseconds)
                  for n, row in group.items() if name in row]
        line = " ".join(f"{x:.1f},{y:.1f}" for x, y in places)
        parts.append(f'<polyline points="{line}" '
                     f'style="fill: none; stroke: var(--c{series}); stroke-width: 2"/>')
        parts += [point(x, y, series) for x, y in places]
        x, y = places[-1]
        y = 284 - 32 * round((300 - y) / 32)  # Between two rules, so neither crosses it.
        parts.append(label(x, y, caption, "end") if x > 400
                     else label(x + 14, y, caption, "start"))
    return document("The time to match n optional letters and n letters", 360, parts)
