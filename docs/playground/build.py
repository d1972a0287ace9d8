"""Builds the playground into a folder that opens from file://."""

import argparse
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

from webassembly import ROOT, STAGES, VIEW_STAGES, VIEWS, build_stages

DOCS = ROOT / "docs"
PAGE = DOCS / "playground/page"
# The stepper is the one that `rx draw` embeds.
STEPPER = ROOT / "tool/draw/page"
VIZ = DOCS / "node_modules/@viz-js/viz"


def say(message: str) -> None:
    print(f"playground: {message}", file=sys.stderr, flush=True)


def read(file: Path) -> str:
    return file.read_text(encoding="utf-8")


def install_viz() -> None:
    wanted = json.loads(read(DOCS / "package.json"))["dependencies"]["@viz-js/viz"]
    manifest = VIZ / "package.json"
    if not manifest.exists() or json.loads(read(manifest))["version"] != wanted:
        say("installing the npm packages of docs/package-lock.json")
        subprocess.run(["npm", "ci", "--no-audit", "--no-fund"], cwd=DOCS, check=True)


def pages_that_add(pages: dict[str, str]) -> dict[str, str]:
    """The pages that an error links to. For "a branch", the lesson that takes that row
    out of the engine's table of syntax to come. For "v3", the one that takes out the
    rest of that stage's rows. For "side trip lookaround", that exercise."""
    update = re.compile(r'<!-- given [^>]*not_yet\.cpp(?:\nline `"?([a-z ]+))?')
    links: dict[str, str] = {}
    for source, page in sorted(pages.items()):
        if trip := re.fullmatch(r"docs/exercises/([^/]+)/README\.md", source):
            links[f"side trip {trip[1]}"] = page
        if lesson := re.match(r"docs/tutorial/(\d)", source):
            for feature in update.findall(read(ROOT / source)):
                links[feature or f"v{lesson[1]}"] = page
    return links


def write_worker_source(folder: Path, name: str, source: Path) -> None:
    """A page at file:// may load a script, but may neither fetch it nor give it to a
    worker. So the script hands over the source as a string."""
    script = f"workerSources[{json.dumps(name)}] = {json.dumps(read(source))};\n"
    (folder / f"{name}.source.js").write_text(script, encoding="utf-8")


def build(folder: Path, pages: dict[str, str], stages: list[int]) -> None:
    install_viz()
    modules = build_stages(ROOT / "build/playground", stages, say)
    for stage in stages:
        write_worker_source(folder, f"v{stage}", modules[stage])
    write_worker_source(folder, "viz", VIZ / "dist/viz-global.js")
    write_worker_source(folder, "worker", PAGE / "worker.js")
    for name in "picture.css stepper.css zoom.css views.js stepper.js zoom.js".split():
        shutil.copy(STEPPER / name, folder)
    for name in "panels.css", "looks.css", "tables.js", "fit.js", "panels.js":
        shutil.copy(VIEWS / "page" / name, folder)
    for script in PAGE.glob("*.js"):
        if script.name not in ("worker.js", "fallback.js"):
            shutil.copy(script, folder)
    page = read(PAGE / "index.html")
    page = page.replace("{{stepper}}", read(STEPPER / "stepper.html"))
    page = page.replace("{{view}}", read(VIEWS / "page/view.html"))
    page = page.replace("{{viewStages}}", json.dumps(VIEW_STAGES))
    page = page.replace("{{pages}}", json.dumps(pages_that_add(pages)))
    (folder / "index.html").write_text(page, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="where to put it, inside the book")
    parser.add_argument(
        "--pages", type=Path, help="JSON: each Markdown file's path to its HTML page"
    )
    parser.add_argument(
        "--stages", type=int, nargs="+", default=list(STAGES), help="7 is the encore"
    )
    arguments = parser.parse_args()
    folder = arguments.folder
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(STEPPER / "theme.css", folder)
    shutil.copy(PAGE / "playground.css", folder)
    for program in ("em++", "npm"):
        if not shutil.which(program):
            sys.exit(f"playground: {program} is missing; try ./run book --playground")
    try:
        pages = json.loads(read(arguments.pages)) if arguments.pages else {}
        build(folder, pages, arguments.stages)
    except subprocess.CalledProcessError as error:
        sys.exit(f"playground: {error.cmd[0]} failed; its messages are above")


if __name__ == "__main__":
    main()
