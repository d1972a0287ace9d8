"""Finds a GoogleTest that works with the compiler.

One that is installed may not: Homebrew's is off the compiler's path, and one built on
libstdc++ does not link with libc++. So each is tried on a small test.
"""

from __future__ import annotations

import os
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from ..errors import ToolError
from .cache import BuildError
from .compiler import Compiler, Headers, write
from .process import run

LIBRARIES = ["-lgtest_main", "-lgtest"]
PREFIXES = ["/opt/homebrew", "/usr/local"]
# Debian and Ubuntu install the source too.
SOURCE = Path("/usr/src/googletest/googletest")
TRIAL = 'TEST(Trial, Passes) { EXPECT_EQ(std::string("a"), "a") << std::string(); }\n'


@dataclass(frozen=True)
class GoogleTest:
    headers: Headers
    libraries: list[str]


def find_googletest(compiler: Compiler) -> GoogleTest:
    failures = []
    for flags, libraries in installed():
        try:
            return tried(compiler, compiler.headers(["gtest/gtest.h"], flags), libraries)
        except BuildError as error:
            failures.append(str(error))
    if SOURCE.is_dir():
        try:
            return from_source(compiler)
        except BuildError as error:
            failures.append(str(error))
    cause = "\n".join(failures[0].splitlines()[:10])
    raise ToolError(
        f"no GoogleTest here works with {compiler.name}. Install one that was built for "
        f"it, and name its prefix in CMAKE_PREFIX_PATH.\n{cause}"
    )


def installed() -> Iterator[tuple[list[str], list[str]]]:
    """The flags to compile and to link with, for each place where it may be."""
    chosen = os.environ.get("CMAKE_PREFIX_PATH", "").split(os.pathsep)
    yield from under_prefixes([prefix for prefix in chosen if prefix])
    if shutil.which("pkg-config"):
        flags, libraries = (
            run(["pkg-config", option, "gtest_main"], Path.cwd())
            for option in ("--cflags", "--libs")
        )
        if flags.status == libraries.status == 0:
            yield shlex.split(flags.output), shlex.split(libraries.output)
    yield [], LIBRARIES
    yield from under_prefixes(PREFIXES)


def under_prefixes(prefixes: list[str]) -> Iterator[tuple[list[str], list[str]]]:
    for prefix in (Path(name).absolute() for name in prefixes):
        if (prefix / "include/gtest/gtest.h").exists():
            folders = [f"-L{prefix}/lib", f"-L{prefix}/lib64"]
            yield ["-isystem", f"{prefix}/include"], folders + LIBRARIES


def from_source(compiler: Compiler) -> GoogleTest:
    flags = [f"-I{SOURCE}/include"]  # Ahead of the headers of any that is installed.
    headers = compiler.headers(["gtest/gtest.h"], flags)
    text = '#include "src/gtest-all.cc"\n#include "src/gtest_main.cc"\n'
    library = compiled(compiler, headers, text, ["-w", f"-I{SOURCE}"])
    return tried(compiler, headers, [str(library)])


def compiled(compiler: Compiler, headers: Headers, text: str, flags: list[str]) -> Path:
    def make(product: Path) -> None:
        write(product.with_name("gtest.cpp"), text)
        compiler.compile([*headers.flags, *flags, "-c", "gtest.cpp"], product)

    return compiler.cache.get("gtest.o", [headers.identity, text], make)


def tried(compiler: Compiler, headers: Headers, libraries: list[str]) -> GoogleTest:
    """Raises BuildError unless a test builds and passes."""
    # A shared library has to be found again when the program starts.
    folders = [word[2:] for word in libraries if word.startswith("-L")]
    libraries = libraries + [f"-Wl,-rpath,{folder}" for folder in folders]
    program = compiler.link("trial", [compiled(compiler, headers, TRIAL, [])], libraries)
    result = run([str(program)], program.parent)
    if result.status != 0:
        raise BuildError(f"{result.output}[{result.ending}]")
    return GoogleTest(headers, libraries)
