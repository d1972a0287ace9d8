"""Python's own engine behind the protocol, as a reader's program for the tests.

It is right on the syntax of stages 1 to 3, and it backtracks. A line of Python in the
file fault.py runs before each search, and may change the request or end the program.
"""

import re
import runpy
import warnings
from pathlib import Path

STARTER = Path(__file__).resolve().parents[2] / "tools/starter/python/engine.py"
FLAGS = {"i": re.IGNORECASE, "s": re.DOTALL, "m": re.MULTILINE, "-": re.ASCII}
fault = Path("fault.py").read_text() if Path("fault.py").exists() else ""
starter = runpy.run_path(str(STARTER))["main"].__globals__


def search(pattern, flags, text, start, whole):
    asked = {"pattern": pattern, "text": text, "start": start}
    exec(fault, asked)
    try:
        regex = re.compile(asked["pattern"], sum(FLAGS[flag] for flag in {*flags, "-"}))
    except re.error as error:
        raise starter["BadPattern"](error)
    match = regex.fullmatch(text) if whole else regex.search(text, asked["start"])
    spans = match and map(match.span, range(regex.groups + 1))
    return spans and [span if span[0] >= 0 else None for span in spans]


warnings.simplefilter("ignore")
starter["search"] = search
starter["main"]()
