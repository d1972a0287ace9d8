"""Builds programs from a tree, compiling only what no earlier build has compiled.

The book builds some hundred slightly different engines. CMake would give each a folder of
its own; here they share every object file whose source and headers are the same.
"""

from __future__ import annotations

import re
from functools import cached_property
from pathlib import Path

from ..repository import Tree, read_tree, write_tree
from .cache import BuildError, Cache, in_parallel
from .compiler import Compiler
from .googletest import GoogleTest, find_googletest
from .includes import library_headers, needed_by, search_path
from .process import run


def sources_in(tree: Tree, *folders: str) -> list[str]:
    return sorted(p for p in tree if p.endswith(".cpp") and p.split("/")[0] in folders)


def stage_of(tree: Tree) -> str:
    version = re.search(r"project\(\S+ VERSION (\d+)", tree["CMakeLists.txt"])
    return version[1] if version else "0"


class Builder:
    def __init__(self, cache: Cache) -> None:
        self.cache = cache
        self.compiler = Compiler(cache)

    def engine(self, tree: Tree) -> list[Path]:
        return self._objects(tree, sources_in(tree, "src"))

    def check_sources(self, tree: Tree, sources: list[str]) -> None:
        """Raises BuildError unless these compile, with precompiled headers or none."""
        self._objects(tree, sources)
        in_parallel(lambda source: self._parse(tree, source), sources)

    def check_engine(self, tree: Tree, sound: Tree) -> None:
        """Raises BuildError unless the engine compiles. The precompiled headers would
        hide a missing #include, so a source with fewer than it has in the tree `sound`
        is also parsed without them."""
        self.engine(tree)
        doubtful = [
            source
            for source in sources_in(tree, "src")
            if source not in sound
            or library_headers(source, sound) - library_headers(source, tree)
        ]
        in_parallel(lambda source: self._parse(tree, source), doubtful)

    def tool(self, tree: Tree) -> Path:
        """The rx command."""
        tree = tree | self._generated_sources(tree)
        sources = sources_in(tree, "src", "tool")
        return self.compiler.link("rx", self._objects(tree, sources), [])

    def program(self, tree: Tree, source: str) -> Path:
        """The engine linked with one more source file, which may be a test."""
        objects = self._objects(tree, [source]) + self.engine(tree)
        libraries = self._gtest.libraries if source.startswith("tests/") else []
        return self.compiler.link("program", objects, libraries)

    @cached_property
    def _gtest(self) -> GoogleTest:
        return find_googletest(self.compiler)

    def _objects(self, tree: Tree, sources: list[str]) -> list[Path]:
        return in_parallel(lambda source: self._object(tree, source), sources)

    def _object(self, tree: Tree, source: str) -> Path:
        files = needed_by(source, tree)
        defines = [f"-DRX_STAGE={stage_of(tree)}"] if "RX_STAGE" in tree[source] else []
        is_test = source.startswith("tests/")
        headers = self._gtest.headers if is_test else self.compiler.standard_headers

        def make(product: Path) -> None:
            write_tree(product.parent, files)
            flags = defines + [f"-I{folder}" for folder in search_path(source)]
            self.compiler.compile([*flags, *headers.flags, "-c", source], product)

        inputs = [headers.identity, defines, source, files]
        return self.cache.get("object.o", inputs, make)

    def _parse(self, tree: Tree, source: str) -> None:
        files = needed_by(source, tree)

        def make(product: Path) -> None:
            write_tree(product.parent, files)
            flags = ["-Iinclude", "-Isrc", "-fsyntax-only"]
            self.compiler.compile([*flags, source], product)
            product.touch()

        inputs = [self.compiler.standard_headers.identity, source, files]
        self.cache.get("parsed", inputs, make)

    def _generated_sources(self, tree: Tree) -> Tree:
        """The headers that CMake writes for the tool while it configures."""
        inputs = {
            path: text
            for path, text in tree.items()
            if path.split("/")[0] in ("tool", "CMakeLists.txt")
            and not path.endswith((".cpp", ".hpp"))
        }

        def make(product: Path) -> None:
            write_tree(product.parent / "stage", tree)
            result = run(
                [
                    "cmake",
                    "-S",
                    "stage",
                    "-B",
                    "binary",
                    "-DBUILD_TESTING=OFF",
                    "-DCMAKE_CXX_COMPILER_WORKS=ON",
                ],
                product.parent,
            )
            if result.status != 0:
                raise BuildError(result.output.strip())
            written = product.parent / "binary/tool/generated"
            written.mkdir(parents=True, exist_ok=True)
            written.rename(product)

        folder = self.cache.get("generated", inputs, make)
        return read_tree(folder.parent, ("generated",))
