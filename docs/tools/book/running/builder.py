"""Builds programs from a tree, compiling only what no earlier build has compiled.

The book builds some hundred slightly different engines. CMake would give each a folder of
its own; here they share every object file whose source and headers are the same.
"""

from __future__ import annotations

import re
from copy import copy
from functools import cached_property, lru_cache
from pathlib import Path

from ..repository import TOY, Tree, read_tree, write_tree
from .cache import BuildError, Cache, in_parallel
from .compiler import Compiler
from .googletest import GoogleTest, find_googletest
from .includes import library_headers, needed_by, search_path
from .process import run


@lru_cache(maxsize=None)
def programs() -> Tree:
    """The C++ that the tools build together with an engine."""
    return read_tree(Path(__file__).resolve().parents[2] / "programs", (".",))


def sources_in(tree: Tree, *folders: str) -> list[str]:
    return sorted(p for p in tree if p.endswith(".cpp") and p.split("/")[0] in folders)


def stage_of(tree: Tree) -> str:
    version = re.search(r"project\(\S+ VERSION (\d+)", tree["CMakeLists.txt"])
    return version[1] if version else "0"


class Builder:
    def __init__(
        self, cache: Cache, is_sanitized: bool = False, is_optimised: bool = False
    ) -> None:
        self.cache = cache
        self.compiler = Compiler(cache, is_sanitized, is_optimised)

    def with_cache(self, cache: Cache) -> Builder:
        """The same compiler and GoogleTest, whose products go to another cache."""
        _ = self.compiler.standard_headers, self._watchdog  # These stay where they are.
        other = copy(self)
        other.compiler = copy(self.compiler)
        other.cache = other.compiler.cache = cache
        return other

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
        sources = sources_in(tree, "src", TOY)
        self._objects(tree, sources)
        doubtful = [
            source
            for source in sources
            if source not in sound
            or library_headers(source, sound) - library_headers(source, tree)
        ]
        in_parallel(lambda source: self._parse(tree, source), doubtful)

    def tool(self, tree: Tree) -> Path:
        """The rx command."""
        tree = tree | self.generated_sources(tree)
        return self.program(tree, *sources_in(tree, "tool"), name="rx")

    def program(self, tree: Tree, *sources: str, name: str = "program") -> Path:
        """The engine linked with more source files, or with one test."""
        objects = self._objects(tree, [*sources, *sources_in(tree, "src")])
        if not sources[0].startswith("tests/"):
            return self.compiler.link(name, objects, [])
        return self.compiler.link(name, [*objects, self._watchdog], self._gtest.libraries)

    @cached_property
    def _watchdog(self) -> Path:
        source = "tests/watchdog.cpp"
        return self._object({source: programs()["watchdog.cpp"]}, source)

    @cached_property
    def _gtest(self) -> GoogleTest:
        return find_googletest(self.compiler)

    def _objects(self, tree: Tree, sources: list[str]) -> list[Path]:
        return in_parallel(lambda source: self._object(tree, source), sources)

    def _object(self, tree: Tree, source: str) -> Path:
        files = needed_by(source, tree)
        defines = [f"-DRX_STAGE={stage_of(tree)}"] if "RX_STAGE" in tree[source] else []
        # The recorders of the views read the engine's private members.
        defines += ["-fno-access-control"] * source.startswith("tool/record/")
        is_test = source.startswith("tests/")
        if is_test:
            files = files | {"tests/traces.hpp": programs()["traces.hpp"]}
        headers = self._gtest.headers if is_test else self.compiler.standard_headers

        def make(product: Path) -> None:
            write_tree(product.parent, files)
            flags = defines + [f"-I{folder}" for folder in search_path(source)]
            flags += headers.flags + (["-include", "tests/traces.hpp"] if is_test else [])
            self.compiler.compile([*flags, "-c", source], product)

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

    def generated_sources(self, tree: Tree) -> Tree:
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
