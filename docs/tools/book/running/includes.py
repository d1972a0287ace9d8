"""Follows #include lines through a tree."""

from __future__ import annotations

import posixpath
import re
from functools import lru_cache

from ..repository import COMMAND, Tree

GAP = r"(?:[ \t]|/\*.*?\*/)*"
INCLUDE = re.compile(rf'^{GAP}#{GAP}include{GAP}["<]([^">]+)', re.MULTILINE)


def search_path(source: str) -> list[str]:
    """The folders in which the stage's CMake files let a source find its headers."""
    extra = {"tests": ["tests"], "tool": ["tool", COMMAND]}
    return ["include", "src", *extra.get(source.split("/")[0], [])]


@lru_cache(maxsize=None)
def included_names(text: str) -> list[str]:
    return INCLUDE.findall(text)


@lru_cache(maxsize=None)
def places_of(path: str, text: str, *folders: str) -> list[list[str]]:
    """For each #include of a file, where the compiler would look, in order."""
    folders = (posixpath.dirname(path), *folders)
    return [
        [posixpath.normpath(posixpath.join(folder, name)) for folder in folders]
        for name in included_names(text)
    ]


def needed_by(source: str, tree: Tree) -> Tree:
    """A source file and every file of the tree that it includes, directly or not."""
    found: Tree = {}
    waiting, folders = [source], search_path(source)
    while waiting:
        path = waiting.pop()
        if path in found:
            continue
        found[path] = tree[path]
        for places in places_of(path, tree[path], *folders):
            for place in places:
                if place in tree:
                    waiting.append(place)
                    break
    return found


def library_headers(source: str, tree: Tree) -> set[str]:
    """The standard headers that a source names, directly or through the tree's."""
    texts = needed_by(source, tree).values()
    return {name for text in texts for name in included_names(text) if "." not in name}
