"""Compiles each stage's own C++, with the bridge, to one JavaScript file."""

from __future__ import annotations

import hashlib
import json
import os
import shutil
import subprocess
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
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
# Reading these is most of the work of compiling a small file, so it is done once.
STANDARD_HEADERS = "algorithm functional map memory optional span stdexcept string vector"
# Debian's Emscripten keeps its own Node modules here.
NODE_PATH = ["/usr/share/nodejs", "/usr/lib/nodejs"]

# A source file, and the stage that it is compiled for.
Unit = tuple[Path, int]


def emscripten(*arguments: str | Path) -> None:
    node_path = os.pathsep.join([os.environ.get("NODE_PATH", ""), *NODE_PATH])
    environment = {**os.environ, "NODE_PATH": node_path.lstrip(os.pathsep)}
    subprocess.run(["em++", *arguments], env=environment, check=True)


def folders_of(stage: int) -> list[Path]:
    """Where a stage's files are. A file in the first hides its namesake in the second."""
    return [ROOT / "encore", ROOT / "v6"] if stage == ENCORE else [ROOT / f"v{stage}"]


def include_path(stage: int) -> list[Path]:
    parts = ("include", "src", "tool")
    return [folder / part for folder in folders_of(stage) for part in parts] + [VIEWS]


def units_of(stage: int) -> list[Unit]:
    """The stage's engine and its view of it, then the code that all stages share."""
    tool = folders_of(stage)[-1] / "tool"
    engine = {
        file.relative_to(folder): file
        for folder in reversed(folders_of(stage))
        for file in sorted(folder.glob("src/**/*.cpp"))
    }
    own = list(engine.values())
    own += sorted((tool / "notes").glob("*.cpp"))
    own += [tool / "draw/model/adapter.cpp", tool / "display/tree_text.cpp"]
    own += [BRIDGE / "engine.cpp"]
    own += [VIEWS / f"record/{view}.cpp" for view, n in VIEW_STAGES.items() if n <= stage]
    shared = [BRIDGE / "exports.cpp"]
    for name in ("display/caret.cpp", "display/visible.cpp", "reading/encodings.cpp"):
        shared.append(ROOT / "v1/tool" / name)
    return [(file, stage) for file in own] + [(file, 1) for file in shared]


def files_read(source: Path, folders: list[Path]) -> list[Path]:
    """The source and every header of ours that it includes, however indirectly."""
    files = [source]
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
    """Names each output after all that went into it. So a file that is the same in
    several stages is compiled once, and nothing is compiled again until it changes."""

    def __init__(self, cache: Path) -> None:
        self.cache = cache
        version = subprocess.check_output(["em++", "--version"], text=True)
        self.settings = digest([version, STANDARD_HEADERS, *COMPILE])
        # A precompiled header holds the paths that it was made from, its own included.
        places = [str(cache), shutil.which("em++") or ""]
        self.headers = cache / f"{digest([self.settings, *places])}.pch"

    def object_for(self, unit: Unit) -> Path:
        files = files_read(unit[0], include_path(unit[1]))
        texts = [file.read_text(encoding="utf-8") for file in files]
        if any("RX_STAGE" in text for text in texts):
            texts.append(str(unit[1]))
        return self.cache / f"{digest([self.settings, *texts])}.o"

    def make(self, output: Path, *arguments: str | Path) -> None:
        if output.exists():
            return
        draft = output.with_name(f"draft-{os.getpid()}-{output.name}")
        emscripten(*arguments, "-o", draft)
        draft.replace(output)

    def compile(self, output: Path, unit: Unit) -> None:
        source, stage = unit
        flags = [f"-I{folder}" for folder in include_path(stage)]
        flags += [f"-DRX_STAGE={stage}", "-include-pch", str(self.headers)]
        self.make(output, *COMPILE, *flags, "-c", source)

    def precompile_headers(self) -> None:
        source = self.headers.with_suffix(".hpp")
        if not self.headers.exists():
            names = STANDARD_HEADERS.split()
            source.write_text("".join(f"#include <{name}>\n" for name in names))
        self.make(self.headers, *COMPILE, "-xc++-header", source)


def build_stages(cache: Path, say: Callable[[str], None]) -> dict[int, Path]:
    """Returns each stage's JavaScript, which has the WebAssembly inside it."""
    cache.mkdir(parents=True, exist_ok=True)
    builder = Builder(cache)
    builder.precompile_headers()
    modules = {}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        links = []
        for stage in STAGES:
            say(f"compiling {folders_of(stage)[0].name} to WebAssembly")
            objects = {builder.object_for(unit): unit for unit in units_of(stage)}
            list(pool.map(builder.compile, objects, objects.values()))
            name = digest([*LINK, *(file.name for file in objects)])
            modules[stage] = cache / f"{name}.js"
            links.append(pool.submit(builder.make, modules[stage], *LINK, *objects))
        for link in links:
            link.result()
    return modules
