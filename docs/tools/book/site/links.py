"""Finds the finished site's dead links, and turns them into plain text."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator
from urllib.parse import unquote

from ..repository import read_text, write_text

ATTRIBUTE = re.compile(r'<(\w+)\b[^<>]*?\s(?:href|src)="([^"]*)"')
ANCHOR = re.compile(r'\s(?:id|name)="([^"]*)"')
SCRIPT = re.compile(r"(<script[^>]*>).*?</script>", re.DOTALL)


@dataclass(frozen=True)
class Fault:
    page: Path
    link: str
    message: str


def faults_in(site: Path) -> Iterator[Fault]:
    """Links to a file or an anchor that is not there, and files loaded from the web."""
    pages = {
        str(path): SCRIPT.sub(r"\1", path.read_text("utf-8", "replace"))
        for path in sorted(site.rglob("*.html"))
    }
    anchors = {path: set(ANCHOR.findall(html)) for path, html in pages.items()}
    for path, html in pages.items():
        for tag, link in sorted(set(ATTRIBUTE.findall(html))):
            if cause := fault_of(path, tag, link, anchors):
                yield Fault(Path(path), link, f"{os.path.relpath(path, site)}: {cause}")


def fault_of(page: str, tag: str, link: str, anchors: dict[str, set[str]]) -> str | None:
    if re.match(r"(https?:)?//", link) and tag != "a":
        return f"it loads {link}, so it is not offline"
    if re.match(r"[a-z]+:|//", link):
        return None
    file, _, anchor = map(unquote, link.partition("#"))
    target = os.path.normpath(os.path.join(page, "..", file)) if file else page
    if target not in anchors and not os.path.isfile(target):
        return f"the link to {link} is dead"
    if anchor and "=" not in anchor and anchor not in anchors.get(target, ()):
        return f"the link to {link} has no such anchor"
    return None


def unlink(faults: list[Fault]) -> None:
    for fault in faults:
        attribute = rf'(<\w+\b[^<>]*?)\s(?:href|src)="{re.escape(fault.link)}"'
        write_text(fault.page, re.sub(attribute, r"\1", read_text(fault.page)))
