"""The reader's C++ compiler, whichever it is, and the quickest way to call it."""

from __future__ import annotations

import os
import re
import shlex
import shutil
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from ..errors import ToolError
from .cache import BuildError, Cache, digest
from .process import run
from .progress import doing

# Line numbers cost almost no time, and let a stuck test be traced with no new compiling.
FLAGS = ["-std=c++20", "-O0", "-g1", "-pipe", "-pthread"]
# These have libstdc++ and libc++ catch an index that is out of range. libc++ says what it
# caught only in its slower mode, which is for the run that finds the line.
HARDENING = "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_"
CHECKED = ["-D_GLIBCXX_ASSERTIONS", HARDENING + "FAST"]
TALKATIVE = ["-D_GLIBCXX_ASSERTIONS", HARDENING + "DEBUG"]
# For timing. These come after FLAGS, and so overrule them.
OPTIMISED = ["-O3", "-g0", "-DNDEBUG"]
SANITIZERS = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"]

# These are precompiled, which halves the time that most files take.
COMMON_HEADERS = """algorithm array functional iostream map memory optional span stdexcept
    string string_view variant vector""".split()

# What a compiler says when it has broken down, whatever the code that it was given.
BREAKDOWN = re.compile(
    r"internal compiler error|PLEASE submit a bug report|Killed signal|"
    r"unable to execute command|No space left on device|Disk quota exceeded|"
    r"[Cc]annot allocate memory|out of memory allocating"
)


def words_of(variable: str) -> list[str]:
    try:
        return shlex.split(os.environ.get(variable, ""))
    except ValueError as error:
        raise ToolError(f"cannot read {variable}: {error}") from None


def compiler_command() -> list[str]:
    """As for CMake, CXX is a path, or else a command of several words."""
    whole = os.environ.get("CXX", "").strip() or "c++"
    program, *rest = [whole] if shutil.which(whole) else words_of("CXX")
    # It will run in other folders than this one.
    found = shutil.which(program)
    return [os.path.abspath(found) if found else program, *rest, *words_of("CXXFLAGS")]


@lru_cache(maxsize=None)
def version_of(*command: str) -> str:
    result = run([*command, "--version"], Path.cwd())
    if result.status != 0 or not result.output.strip():
        raise ToolError(
            f"the compiler does not run: {shlex.join(command)}\n{result.output}"
        )
    return result.output


@lru_cache(maxsize=None)
def includes_of(command: tuple[str, ...], source: Path) -> list[tuple[str, int, float]]:
    """The name, size and date of every file that `source` includes."""
    result = run([*command, "-M", "-x", "c++", source.name], source.parent)
    if result.status != 0:
        lines = result.output.splitlines()
        raise BuildError("\n".join(line for line in lines if "error" in line))
    words = re.findall(r"(?:\\ |\S)+", result.output)
    files = sorted({word.replace("\\ ", " ") for word in words if word[0] == "/"})
    found = ((file, os.stat(file)) for file in files if os.path.isfile(file))
    return [(file, status.st_size, status.st_mtime) for file, status in found]


@dataclass(frozen=True)
class Headers:
    """Library headers that are read before a source file."""

    flags: list[str]
    identity: str  # changes with the compiler, and when a header is upgraded


class Compiler:
    def __init__(
        self, cache: Cache, is_sanitized: bool = False, is_optimised: bool = False
    ) -> None:
        self.cache, self.is_sanitized = cache, is_sanitized
        self.is_traced = is_sanitized  # Whether a program can print its stack.
        checks = TALKATIVE if is_sanitized else CHECKED
        self.flags = FLAGS + (OPTIMISED if is_optimised else checks)

    @cached_property
    def command(self) -> list[str]:
        return compiler_command() + (SANITIZERS if self.is_sanitized else [])

    @cached_property
    def name(self) -> str:
        return f"{shlex.join(self.command)} ({self._version.splitlines()[0]})"

    @cached_property
    def standard_headers(self) -> Headers:
        try:
            return self.headers([], [])
        except BuildError as error:
            raise ToolError(
                f"the compiler cannot read C++20's standard headers: {self.name}\n{error}"
            ) from None

    def compile(self, arguments: list[str], product: Path) -> None:
        """Raises BuildError if the compiler refuses, and ToolError if it breaks down."""
        limit = "-ferror-limit=1" if self._is_clang else "-fmax-errors=1"
        command = [*self.command, *self.flags, limit, *arguments, "-o", product.name]
        result = run(command, product.parent)
        if result.status == 0:
            return
        message = result.output.replace(f"{self.cache.folder}/", "").strip()
        if result.status > 128 or BREAKDOWN.search(message):
            raise ToolError(f"the compiler broke down: {self.name}\n{message}")
        raise BuildError(message)

    def link(self, name: str, objects: list[Path], libraries: list[str]) -> Path:
        flags = ["-fsanitize=address"] if self.is_traced else self._linker
        flags = [*flags, *words_of("LDFLAGS")]
        arguments = [*flags, *map(str, objects), *libraries]
        return self.cache.get(name, arguments, lambda path: self.compile(arguments, path))

    def headers(self, names: list[str], flags: list[str]) -> Headers:
        """These headers and the common ones, precompiled if the compiler can do that."""
        text = "".join(f"#include <{name}>\n" for name in COMMON_HEADERS + names)
        source = self.cache.get("common.hpp", text, lambda path: write(path, text))
        command = (*self.command, *self.flags, *flags)
        identity = digest(command, self._version, includes_of(command, source))
        if self.is_sanitized and names:  # For one test, that would not repay its room.
            return Headers([*flags, "-include", str(source)], identity)

        def make(product: Path) -> None:
            header = product.parent.parent / source.name
            write(header, text)
            # Without -c, a clang that is set up with flags for its linker tries to link.
            arguments = [*flags, "-c", "-x", "c++-header", str(header)]
            # Otherwise, each source instantiates the templates that the headers use.
            arguments += ["-fpch-instantiate-templates"] * self._is_clang
            with doing("precompiling the library's headers, which is done only once"):
                self.compile(arguments, product)

        # A precompiled header holds its source's path, so a moved cache needs a new one.
        try:
            compiled = self.cache.get("common.hpp.gch", [identity, source], make)
            source = compiled.with_suffix("")
        except BuildError:
            probe = [*flags, "-fsyntax-only", "-x", "c++", str(source)]
            self.compile(probe, source.with_name("unused"))
        return Headers([*flags, "-include", str(source)], identity)

    @property
    def _is_clang(self) -> bool:
        return "clang" in self._version

    @property
    def _version(self) -> str:
        return version_of(*self.command)

    @cached_property
    def _linker(self) -> list[str]:
        """The flags for a quick link, as far as they work here: gold is quicker than the
        usual linker, and -s leaves out the symbols."""
        theirs = words_of("LDFLAGS")

        def make(product: Path) -> None:
            write(product.with_name("main.cpp"), "int main() {}\n")
            failure = ""
            for flags in "-fuse-ld=gold -s", "-s", "":
                try:
                    self.compile([*flags.split(), *theirs, "main.cpp"], product)
                    return write(product, flags)
                except BuildError as error:
                    failure = str(error)
            raise ToolError(f"the compiler cannot link a program: {self.name}\n{failure}")

        inputs = [self.command, self._version, theirs, shutil.which("ld.gold")]
        return self.cache.get("linker", inputs, make).read_text().split()


def write(path: Path, text: str) -> None:
    path.write_text(text, encoding="utf-8")
