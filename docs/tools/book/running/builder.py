"""Builds programs from a tree, compiling only what no earlier build has compiled.

The book builds some hundred slightly different engines. CMake would give each a folder of
its own; here they share every object file whose source and headers are the same.
"""

from __future__ import annotations

import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from copy import copy
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Iterator

from ..repository import COMMAND, TOY, Tree, read_tree, write_tree
from .cache import BuildError, Cache, in_parallel
from .compiler import Compiler
from .googletest import GoogleTest, find_googletest
from .includes import library_headers, needed_by, search_path
from .progress import doing


@lru_cache(maxsize=None)
def programs() -> Tree:
    """The C++ that the tools build together with an engine."""
    return read_tree(Path(__file__).resolve().parents[2] / "programs", (".",))


def sources_in(tree: Tree, *folders: str) -> list[str]:
    return sorted(p for p in tree if p.endswith(".cpp") and p.split("/")[0] in folders)


def as_one(name: str, sources: list[str]) -> Tree:
    """A source file that includes some others. They then pay once for the templates that
    they all use. It lies in their top folder, so it finds the same headers."""
    folder = name.partition("/")[0] + "/"
    return {name: "".join(f'#include "{p.removeprefix(folder)}"\n' for p in sources)}


def assets_of(tree: Tree) -> Tree:
    """The step-through page as string constants, as embed.cmake writes them."""
    page = re.compile(rf"{COMMAND}/draw/page/(\w+)\.(html|css|js)")
    constants = "".join(
        f'inline constexpr char {file[1]}_{file[2]}[] = R"asset({tree[file[0]]})asset";\n'
        for file in filter(None, map(page.fullmatch, tree))
    )
    header = f"#pragma once\nnamespace rx::drawing::assets {{\n{constants}}}\n"
    return {f"{COMMAND}/draw/assets.hpp": header}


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

    def traced(self) -> Builder:
        """The same objects, linked with a sanitizer's library for its stack traces."""
        other = self.with_cache(self.cache)
        other.compiler.is_traced = True
        return other

    @contextmanager
    def preparing_for_tests(self) -> Iterator[None]:
        """Gets GoogleTest ready on another core. A fault shows when it is needed."""
        with ThreadPoolExecutor() as pool:
            pool.submit(lambda: self._watchdog)
            yield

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
        sources = [p for p in sources_in(tree, "tool") if p != "tool/match_only.cpp"]
        shared = [p for p in sources if p.startswith(COMMAND)]
        units = as_one("tool/command.cpp", shared)
        units |= as_one("tool/fitting.cpp", [p for p in sources if p not in shared])
        return self.program(tree | assets_of(tree) | units, *units, name="rx")

    def program(self, tree: Tree, *sources: str, name: str = "program") -> Path:
        """The engine linked with more source files, or with one test."""
        paths = [*sources, *sources_in(tree, "src")]
        objects, libraries = self._objects(tree, paths), []
        if sources[0].startswith("tests/"):
            objects, libraries = [*objects, self._watchdog], self._gtest.libraries
        try:
            return self.compiler.link(name, objects, libraries)
        except BuildError as error:
            message = str(error)
            for path, file in zip(paths, objects):
                message = message.replace(f"{file.parent.name}/{file.name}", path)
            raise BuildError(message) from None

    @cached_property
    def _watchdog(self) -> Path:
        tree = {f"tests/{name}": text for name, text in programs().items()}
        return self._object(tree, "tests/watchdog.cpp")

    @cached_property
    def _gtest(self) -> GoogleTest:
        return find_googletest(self.compiler)

    def _objects(self, tree: Tree, sources: list[str]) -> list[Path]:
        return in_parallel(lambda source: self._object(tree, source), sources)

    def _object(self, tree: Tree, source: str) -> Path:
        files = needed_by(source, tree)
        # The recorders of the views read the engine's private members.
        defines = ["-fno-access-control"] * any("tool/record/" in path for path in files)
        is_test = source.startswith("tests/")
        if is_test:
            files = files | {"tests/traces.hpp": programs()["traces.hpp"]}
        headers = self._gtest.headers if is_test else self.compiler.standard_headers

        def make(product: Path) -> None:
            write_tree(product.parent, files)
            flags = defines + [f"-I{folder}" for folder in search_path(source)]
            flags += headers.flags + (["-include", "tests/traces.hpp"] if is_test else [])
            with doing("compiling the tests" if is_test else "compiling the code"):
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
