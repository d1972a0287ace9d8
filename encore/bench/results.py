"""Reads the JSON that Google Benchmark writes, keeping each benchmark's best run."""

import json
from dataclasses import dataclass
from pathlib import Path


@dataclass
class Run:
    microseconds: float
    megabytes_per_second: float


Row = dict[str, Run]  # by contender
Group = dict[str, Row]  # by workload, in the order in which they were registered


def read(path: Path) -> dict[str, Group]:
    """The runs by group. One that gave a wrong answer is left out."""
    groups: dict[str, Group] = {}
    records = json.loads(path.read_text(encoding="utf-8", errors="replace"))["benchmarks"]
    for record in sorted(records, key=lambda record: int(record["family_index"])):
        if record["run_type"] != "iteration" or record.get("error_occurred"):
            continue
        group, workload, contender = record["name"].split("/")[:3]
        clock = "real_time" if group == "threads" else "cpu_time"
        run = Run(
            record[clock] * (1000 if record["time_unit"] == "ms" else 1),
            record.get("bytes_per_second", 0) / 1e6,
        )
        row = groups.setdefault(group, {}).setdefault(workload, {})
        if contender not in row or run.microseconds < row[contender].microseconds:
            row[contender] = run
    return groups
