"""Runs Doxygen: once for each stage, since one run would merge their classes, and once
for the book."""

from __future__ import annotations

import os
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

from ..errors import BookError
from ..pages.stills import STEPPER
from ..repository import GENERATED_FILES, Repository, engine_of, read_text, split_lines
from ..repository import stage_name, write_text, write_tree
from ..running.process import run
from . import semantics
from .addresses import diff_name

THEME = Path(__file__).resolve().parents[3] / "theme"
PREFIXES = ("/usr", "/usr/local", "/opt/homebrew")
TITLE = re.compile(r'<meta name="rx-title" content="([^"]*)">\n')

# What Doxygen would drop or change within backticks in a /// comment.
FRAGILE = re.compile(r"%\w|\$\(|'|\\[(<]|\*/")


def find_awesome() -> Path | None:
    """The style sheet of the theme doxygen-awesome, if it is installed."""
    name = "share/doxygen-awesome-css/doxygen-awesome.css"
    chosen = os.environ.get("RX_AWESOME_CSS")
    places = [Path(chosen)] if chosen else [Path(prefix, name) for prefix in PREFIXES]
    return next((place.resolve() for place in places if place.is_file()), None)


def call(arguments: list[str], folder: Path) -> str:
    result = run(["doxygen", *arguments], folder, {"LC_ALL": "C.UTF-8"})
    if result.status != 0:
        raise BookError(f"Doxygen failed:\n{result.output}")
    return result.output


def known_settings(scratch: Path) -> set[str]:
    """The names of the settings that this release of Doxygen has."""
    call(["-s", "-g", "defaults.doxy"], scratch)
    defaults = (scratch / "defaults.doxy").read_text(errors="replace")
    return set(re.findall(r"^\w+(?= *=)", defaults, re.MULTILINE))


def doxygen(
    name: str, settings: dict[str, str], sheets: list[Path], folder: Path, scratch: Path
) -> list[str]:
    """Runs docs/theme/NAME.doxy in `folder`. Returns the warnings."""
    log = scratch / "warnings.txt"
    lines = [
        line
        for part in ("common", name)
        for line in split_lines((THEME / f"{part}.doxy").read_text())
    ]
    lines += [f'{key}= "{value}"' for key, value in settings.items()]
    lines += [f'HTML_EXTRA_STYLESHEET += "{sheet}"' for sheet in sheets]
    lines += [f'WARN_LOGFILE = "{log}"']
    known = known_settings(scratch)
    lines = [line for line in lines if re.split(r"\W", line)[0] in known]
    write_text(scratch / "Doxyfile", "\n".join(lines) + "\n")
    call([str(scratch / "Doxyfile")], folder)
    warnings = log.read_text(errors="replace").replace(f"{scratch}/", "")
    return [f"Doxygen: {line}" for line in split_lines(warnings)]


def write_layout(scratch: Path) -> Path:
    """This release's own layout, with our navigation. Some releases show nothing on a
    kind of page that the layout leaves out, and they differ in what it may hold."""
    file = scratch / "layout.xml"
    call(["-l", file.name], scratch)
    navigation = (THEME / "navigation.xml").read_text().strip()
    before, _, rest = file.read_text().partition("<navindex>")
    write_text(file, before + navigation + rest.partition("</navindex>")[2])
    return file


def build_book(
    markdown: dict[str, str], scratch: Path, output: Path
) -> tuple[dict[str, str], list[str]]:
    """Takes the Markdown of each page by its title, which must be its alone. Returns
    the HTML by the same titles, and the warnings. The style sheets go to `output`."""
    # Releases differ in what they call a page's file, and some give readme.md no page.
    # So the files that go in are numbered, and those that come out are known by title.
    for number, (title, body) in enumerate(markdown.items()):
        write_text(scratch / f"pages/page{number}.md", f"# {title}\n{body}\n")
    settings = {
        "HTML_HEADER": str(THEME / "header.html"),
        "HTML_FOOTER": str(THEME / "footer.html"),
        "HTML_OUTPUT": str(scratch / "html"),
    }
    base = find_awesome() or THEME / "plain.css"
    sheets = [base, THEME / "colours.css", THEME / "book.css", THEME / "aids.css"]
    sheets += [THEME / "diff.css", STEPPER / "zoom.css", THEME / "print.css"]
    warnings = doxygen("book", settings, sheets, scratch, scratch)
    scripts = [*THEME.glob("*.js"), STEPPER / "zoom.js"]
    for file in *sheets, *scripts, THEME / "continue.html":
        shutil.copyfile(file, output / file.name)
    pages = {}
    for html in map(read_text, scratch.glob("html/*.html")):
        if stamp := TITLE.search(html):
            pages[stamp[1]] = html.replace(stamp[0], "")
    if lacking := markdown.keys() - pages.keys():
        version = call(["--version"], scratch).strip()
        raise BookError(f"Doxygen {version} left out {len(lacking)} of the book's pages")
    return pages, warnings


def build_reference(
    repository: Repository, stage: int, scratch: Path, output: Path
) -> tuple[dict[Path, str], list[str]]:
    """A stage's API reference and source. Returns the address of each source file, and
    the warnings."""
    name = stage_name(stage)
    folder, scratch = scratch.resolve() / f"{name}-source", scratch / name
    write_tree(folder, engine_of(repository.stage(stage)))
    front = (THEME / "reference.md").read_text()
    front = front.replace("STAGE", name).replace("DIFF", diff_name(stage))
    write_text(scratch / "front.md", front)
    settings = {
        "PROJECT_NAME": f"rx {name}",
        "INPUT +": str(scratch / "front.md"),
        "USE_MDFILE_AS_MAINPAGE": str(scratch / "front.md"),
        "STRIP_FROM_PATH": str(folder),
        "STRIP_FROM_PATH +": str(scratch),
        "LAYOUT_FILE": str(write_layout(scratch)),
        "GENERATE_TAGFILE": str(scratch / "tags.xml"),
        "EXCLUDE": GENERATED_FILES[0],
        "HTML_OUTPUT": str(output / name),
    }
    sheets = [THEME / "reference.css"]
    if awesome := find_awesome():
        sheets = [awesome, THEME / "colours.css", THEME / "awesome-fixes.css", *sheets]
        settings["HTML_COLORSTYLE"] = "LIGHT"  # The theme has dark colours of its own.
    warnings = doxygen("reference", settings, sheets, folder, scratch)
    for html in (output / name).glob("*.html"):
        write_text(html, semantics.of_reference(read_text(html)))
    addresses = {}
    for file in ElementTree.parse(scratch / "tags.xml").findall("compound[@kind='file']"):
        path = folder / file.findtext("path", "") / file.findtext("name", "")
        page = file.findtext("filename", "").removesuffix(".html")
        if path.is_relative_to(folder):
            original = repository.folder(stage) / path.relative_to(folder)
            addresses[original] = f"{name}/{page}_source.html"
    return addresses, warnings + fragile_comments(repository, stage)


def fragile_comments(repository: Repository, stage: int) -> list[str]:
    return [
        f"{stage_name(stage)}/{path}: Doxygen would damage {span} in a /// comment"
        for path, text in engine_of(repository.stage(stage)).items()
        for comment in re.findall(r"///.*", text)
        for span in re.findall(r"`[^`]+`", comment)
        if FRAGILE.search(span)
    ]
