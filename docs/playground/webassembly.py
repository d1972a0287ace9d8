"""Compiles each stage's own C++, with the bridge, to one JavaScript file."""

from __future__ import annotations

import hashlib
import json
import os
import subprocess
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TOOL = ROOT / "tool"
BRIDGE = ROOT / "docs/playground/bridge"
ENCORE = 7
STAGES = range(1, ENCORE + 1)
VIEWS = ROOT / "docs/views"
# The stage that brings each view.
VIEW_STAGES = json.loads((VIEWS / "stages.json").read_text(encoding="utf-8"))

# The recorders of the views read the engine's private members.
COMPILE = ["-std=c++20", "-Os", "-fexceptions", "-fno-access-control", "-Wall", "-Wextra"]
LINK = [
    "-O1",
    "-fexceptions",
    "-sSINGLE_FILE",
    "-sMODULARIZE",
    "-sALLOW_MEMORY_GROWTH",
    "-sASSERTIONS=0",
    "-sFILESYSTEM=0",
    "-sENVIRONMENT=worker",
    "-sEXPORT_NAME=createStage",
    "-sEXPORTED_FUNCTIONS=_rx_input,_rx_answer,_rx_paint,_rx_record,_rx_show",
    "-sEXPORTED_RUNTIME_METHODS=UTF8ToString,HEAPU8",
]
# Debian's Emscripten keeps its own Node modules here.
NODE_PATH = ["/usr/share/nodejs", "/usr/lib/nodejs"]

# Source files that are compiled as one, and the stage that they are compiled for.
Unit = tuple[list[Path], int]


def emscripten(*arguments: str | Path) -> None:
    node_path = os.pathsep.join([os.environ.get("NODE_PATH", ""), *NODE_PATH])
    environment = {**os.environ, "NODE_PATH": node_path.lstrip(os.pathsep)}
    subprocess.run(["em++", *arguments], env=environment, check=True)


def folders_of(stage: int) -> list[Path]:
    """Where a stage's files are. A file in the first hides its namesake in the second."""
    return [ROOT / "encore", ROOT / "v6"] if stage == ENCORE else [ROOT / f"v{stage}"]


def include_path(stage: int) -> list[Path]:
    parts = ("include", "src", "tool")
    own = [folder / part for folder in folders_of(stage) for part in parts]
    return [*own, TOOL, VIEWS]


def units_of(stage: int) -> list[Unit]:
    """The code that all stages share, the stage's engine, and its views."""
    shared = [BRIDGE / "exports.cpp", TOOL / "reading/encodings.cpp"]
    for folder in "display", "notes", "stage":
        shared += sorted(TOOL.glob(f"{folder}/*.cpp"))
    engine = {
        file.relative_to(folder): file
        for folder in reversed(folders_of(stage))
        for file in sorted(folder.glob("src/**/*.cpp"))
    }
    fitting = [
        file
        for file in sorted(folders_of(stage)[-1].glob("tool/*.cpp"))
        if file.name not in ("match_only.cpp", "stage.cpp")
    ]
    own = [*engine.values(), *fitting]
    return [(shared, 1), (own, stage), ([BRIDGE / "stage.cpp"], stage)]


def files_read(sources: list[Path], folders: list[Path]) -> list[Path]:
    """The sources and every file of ours that they include, however indirectly."""
    files = list(sources)
    for file in files:
        for line in file.read_text(encoding="utf-8").splitlines():
            if not line.startswith("#include "):
                continue
            name = line.split()[1][1:-1]
            places = (folder / name for folder in [file.parent, *folders])
            header = next((place for place in places if place.is_file()), None)
            if header and header not in files:
                files.append(header)
    return files


def digest(parts: Iterable[str]) -> str:
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()[:20]


class Builder:
    """Names each output after all that went into it, so nothing is compiled again until
    it changes."""

    def __init__(self, cache: Path) -> None:
        self.cache = cache
        self.version = subprocess.check_output(["em++", "--version"], text=True)

    def object_for(self, unit: Unit) -> Path:
        files = files_read(unit[0], include_path(unit[1]))
        texts = [file.read_text(encoding="utf-8") for file in files]
        return self.cache / f"{digest([self.version, *COMPILE, str(unit[1]), *texts])}.o"

    def make(self, output: Path, *arguments: str | Path) -> Path:
        if not output.exists():
            draft = output.with_name(f"draft-{os.getpid()}-{output.name}")
            emscripten(*arguments, "-o", draft)
            draft.replace(output)
        return output

    def compile(self, output: Path, unit: Unit) -> None:
        (*others, last), stage = unit
        flags = [f"-I{folder}" for folder in include_path(stage)]
        flags += [f"-DRX_STAGE={stage}", "-DRX_PAGE=0"]
        flags += [word for file in others for word in ("-include", str(file))]
        self.make(output, *COMPILE, *flags, "-c", last)

    def link(self, stage: int) -> Path:
        objects = [self.object_for(unit) for unit in units_of(stage)]
        name = digest([*LINK, *(file.name for file in objects)])
        return self.make(self.cache / f"{name}.js", *LINK, *objects)


def build_stages(
    cache: Path, stages: list[int], say: Callable[[str], None]
) -> dict[int, Path]:
    """Returns each stage's JavaScript, which has the WebAssembly inside it."""
    cache.mkdir(parents=True, exist_ok=True)
    builder = Builder(cache)
    say("compiling the stages to WebAssembly")
    # The largest come first, so that the cores finish together.
    units = {builder.object_for(u): u for n in reversed(stages) for u in units_of(n)}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(builder.compile, units, units.values()))
        return dict(zip(stages, pool.map(builder.link, stages)))
