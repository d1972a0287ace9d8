"""Turns the benchmark's results into Markdown tables, and can put them in the docs."""

import argparse
import re
import sys
from collections.abc import Callable
from pathlib import Path
from statistics import geometric_mean

import plots
from results import Group, Run, read

DOCS = Path(__file__).resolve().parents[2] / "docs"
RIVALS = ["RE2", "PCRE2-JIT", "std::regex"]
STAGES = ["v1", "v2", "v3", "v4", "v5", "v6-unreduced", "v6-reduced", "v6", "encore"]
RATIOS = [("encore", name) for name in RIVALS]
RATIOS += [("v5", "std::regex"), ("v6-reduced", "v5"), ("v6", "v5")]


def figure(value: float) -> str:
    """Three significant digits: the noise is in the third."""
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if rounded >= 100 else f"{rounded:g}"


def markdown(heading: list[str], rows: list[list[str]]) -> str:
    lines = [heading, ["---"] + ["--:"] * (len(heading) - 1), *rows]
    return "".join(
        "| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n"
        for line in lines
    )


def table(group: Group, unit: str, names: list[str], of: Callable[[Run], float]) -> str:
    if not group:
        return ""
    return markdown([unit, *names], [
        [workload, *(figure(of(row[name])) if name in row else "–" for name in names)]
        for workload, row in group.items()
    ])


def means(group: Group, pairs: list[tuple[str, str]]) -> str:
    rows = []
    for ours, theirs in pairs:
        ratios = [row[theirs].microseconds / row[ours].microseconds
                  for row in group.values() if ours in row and theirs in row]
        if ratios:
            summary = [geometric_mean(ratios), min(ratios), max(ratios)]
            rows.append([f"{ours} against {theirs}", *map(figure, summary)])
    heading = ["Times as fast", "Geometric mean", "Worst row", "Best row"]
    return markdown(heading, rows) if rows else ""


def tables(groups: dict[str, Group]) -> dict[str, str]:
    """Each table that the results allow, by the name that the docs know it by."""

    def speeds(group: str, names: list[str]) -> str:
        return table(groups.get(group, {}), "MB/s", names,
                     lambda run: run.megabytes_per_second)

    def times(group: str, unit: str, names: list[str]) -> str:
        return table(groups.get(group, {}), unit, names, lambda run: run.microseconds)

    modes = ["v5", "v6-reduced", "encore", "RE2"]
    made = {
        "means": means(groups.get("everyday", {}), RATIOS),
        "everyday": speeds("everyday", ["encore", *RIVALS]),
        "stages": speeds("everyday", STAGES),
        "optional-as": times("optional-as", "µs, for n", ["v3", *modes[1:], *RIVALS[1:]]),
        "growth": times("growth", "µs, for bytes", modes),
        "hard": speeds("hard", modes),
        "once": times("once", "µs", ["encore", "RE2"]),
        "once-means": means(groups.get("once", {}), [("encore", "RE2")]),
        "threads": speeds("threads", ["one Regex", "one each"]),
    }
    return {name: text for name, text in made.items() if text}


def publish(groups: dict[str, Group]) -> None:
    page = DOCS / "reference" / "performance.md"
    made = tables(groups)
    text = re.sub(
        r"(<!-- note table (\S+) -->\n\n)(?:\|.*\n)*",
        lambda found: found[1] + made[found[2]],
        page.read_text(encoding="utf-8"),
    )
    page.write_text(text, encoding="utf-8")
    for name, picture in [("race", plots.race(groups["everyday"])),
                          ("optional-as", plots.optional_as(groups["optional-as"]))]:
        (DOCS / "figures" / f"{name}.svg").write_text(picture, encoding="utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("results", type=Path)
    parser.add_argument("--publish", action="store_true")
    arguments = parser.parse_args()
    groups = read(arguments.results)
    for name, text in tables(groups).items():
        print(f"## {name}\n\n{text}")
    if arguments.publish:
        publish(groups)
    return 0


if __name__ == "__main__":
    sys.exit(main())
