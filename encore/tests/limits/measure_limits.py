"""Prints the tables of docs/reference/limits.md. It asserts nothing about time."""
import os
import subprocess
import sys

from limit_cases import ACCEPTED, ENCORE, ENGINES, REFUSED, STAGES, Case, Probes

GROWING = [(1, "aaab"), (2, r"\w\wb"), (3, "a*a*a*b"), (4, "(a*)*b"), (5, "(a|aa)+$"),
           (6, "(a|aa)+$"), (ENCORE, "(a|aa)+$")]


def run_once(probes, case, stage, mode):
    """Processor time and peak resident memory. GNU time forks from a small process, so
    this script's own memory is not counted."""
    command = ["time", "-f", "%M", *probes.command(case, stage, mode, 2048)]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL,
                          stderr=subprocess.PIPE) as process:
        report = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{case.name} failed in {STAGES[stage]}: {report.decode()}")
    return usage.ru_utime + usage.ru_stime, int(report) / 1024


def seconds_and_megabytes(probes, case, stage, mode):
    """The quickest of three runs, since other work on a machine only ever adds time."""
    return min(run_once(probes, case, stage, mode) for _ in range(3))


def cell(text):
    return text.replace("|", r"\|")


def main():
    probes = Probes()
    print("| Case | Answer | Seconds | MB |\n|---|---|--:|--:|")
    for case in REFUSED + ACCEPTED:
        seconds, megabytes = zip(*(
            seconds_and_megabytes(probes, case, stage, mode)
            for stage, mode in ENGINES if stage >= case.since))
        worst = f"{max(seconds):.2f} | {max(megabytes):.0f}"
        print(f"| {cell(case.name)} | {case.answer} | {worst} |")
    print("\n| Stage | Pattern | 10 MB | 100 MB | Ratio |\n|---|---|--:|--:|--:|")
    for stage, pattern in GROWING:
        short, long = (
            seconds_and_megabytes(
                probes, Case(pattern, stage, pattern, "a" * size + "!", "none"), stage,
                "default")[0]
            for size in (10**7, 10**8))
        times = f"{short:.2f} | {long:.2f} | {long / short:.1f}"
        print(f"| {STAGES[stage]} | {cell(f'`{pattern}`')} | {times} |")


if __name__ == "__main__":
    main()
