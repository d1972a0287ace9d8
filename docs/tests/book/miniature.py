"""A repository of two tiny stages and three pages, for testing the book's tools."""

import contextlib
import io
import os
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

ROOT = Path(__file__).resolve().parents[3]
sys.path.insert(0, str(ROOT / "docs/tools"))
os.environ["RX_QUIET"] = "1"  # What is said of a wait depends on how long it takes.
os.environ["RX_CACHE_MB"] = "0"  # The tests share all that the book's pages compiled.

from book.cli import main  # noqa: E402
from book.pages.book import Book  # noqa: E402
from book.repository import Repository, write_tree  # noqa: E402
from book.running.cache import Cache  # noqa: E402

HEADER = """\
/// @file
#pragma once

/// The engine.
namespace rx {

/// One more.
int next(int n);

/// A count.
struct Tally {
  int strokes;  ///< How many so far.
};
%s
}  // namespace rx
"""
MORE_DECLARATIONS = """
/// Twice as much.
int twice(int n);

/// Half as much.
int half(int n);
"""
SOURCE = """\
#include "rx/small.hpp"

namespace rx {

int next(int n) {
  return n + 1;
}
%s
}  // namespace rx
"""
MORE_DEFINITIONS = """
int twice(int n) {
  return n * 2;
}

int half(int n) {
  return n / 2;
}
"""
TOOL = r"""
#include <cstdio>
#include "rx/small.hpp"
int main(int argc, char** argv) {
  if (argv[1][0] != 'd') return std::printf("%d\n", rx::next(argv[1][0] - '0')) > 2;
  const bool is_page = argv[3][0] == 'h';
  if (is_page) std::printf("<h1>A machine</h1><div id=\"picture\">");
  std::printf("<svg xmlns='http://www.w3.org/2000/svg'><text>%s</text></svg>", argv[4]);
  if (!is_page) return 0;
  std::printf("</div>\n<noscript><script type=\"application/json\" id=\"scene\">"
              "{\"steps\": [\"%s\"]}</script>", argv[5]);
}
"""
CMAKE = """\
cmake_minimum_required(VERSION 3.21)
project(rx VERSION %d LANGUAGES NONE)
"""


def topic(name, condition):
    return (
        '#include <gtest/gtest.h>\n#include "rx/small.hpp"\n'
        f"TEST({name}, Works) {{ EXPECT_EQ({condition}); }}\n"
    )


FIRST = "docs/tutorial/1-one/1-next.md"
SECOND = "docs/tutorial/2-two/1-twice.md"
THIRD = "docs/tutorial/2-two/2-half.md"
TYPED = "mine/src/small.cpp"
STATEMENT = "docs/exercises/thrice/README.md"
FILES = {
    "v1/CMakeLists.txt": CMAKE % 1,
    "v1/include/rx/small.hpp": HEADER % "",
    "v1/src/small.cpp": SOURCE % "",
    "v1/tool/main.cpp": TOOL,
    "v1/tests/next_test.cpp": topic("Next", "rx::next(1), 2"),
    "v2/CMakeLists.txt": CMAKE % 2,
    "v2/include/rx/small.hpp": HEADER % MORE_DECLARATIONS,
    "v2/src/small.cpp": SOURCE % MORE_DEFINITIONS,
    "v2/src/inside.hpp": "#pragma once\n",
    "v2/tool/main.cpp": TOOL,
    "v2/tests/next_test.cpp": topic("Next", "rx::next(1), 2"),
    "v2/tests/twice_test.cpp": topic("Twice", "rx::twice(3), 6"),
    "v2/tests/half_test.cpp": '#include "inside.hpp"\n' + topic("Half", "rx::half(6), 3"),
    "docs/playground/build.py": (
        "import pathlib, sys\nfolder = pathlib.Path(sys.argv[-1])\n"
        "folder.mkdir()\n(folder / 'index.html').touch()\n"
    ),
    "README.md": "# Read me\n\nSee [the book](docs/index.md).\n",
    "docs/index.md": "# A book\n\nStart [here](tutorial/1-one/1-next.md#the-code).\n",
    FIRST: """\
# Next

After 4 comes <!-- count: rx 4 --> of course.

<!-- transcript
./run v1 3
rx 9
-->

<!-- stepper machine
draw 'a|b' text
caption A machine for `a|b`.
-->

## The code

<!-- listing include/rx/small.hpp -->

Now define it.

<!-- listing src/small.cpp -->

<!-- wrong-way src/small.cpp
-  return n + 1;
+  return n + 2;
-->

<!-- wrong-transcript
./run v1 3
-->

<!-- wrong-test next Next.Works -->

<!-- checkpoint next -->
""",
    SECOND: """\
# Twice

<!-- figure flow
digraph { one -> two [color=blue] }
caption From one to two.
-->

<!-- listing include/rx/small.hpp
function twice
-->

Now define it.

<!-- listing src/small.cpp
function twice
-->

<!-- checkpoint twice -->
""",
    THIRD: """\
# Half

<!-- listing include/rx/small.hpp -->

Now define it.

<!-- listing src/small.cpp
function half
-->

And a header.

<!-- listing src/inside.hpp -->

<!-- excerpt tests/half_test.cpp
function Half.Works
-->

<!-- checkpoint half -->
""",
    STATEMENT: """\
# Thrice

<details>
<summary>Hint</summary>

Use `*`.

</details>

<!-- exercise v1 -->
""",
    "docs/exercises/thrice/solution.md": "# Thrice, solved\n\n<!-- solution -->\n",
    "docs/exercises/thrice/exercise_test.cpp": "namespace rx { int thrice(int); }\n"
    + topic("Thrice", "rx::thrice(2), 6"),
    "docs/exercises/thrice/solution.patch": """\
--- a/src/small.cpp
+++ b/src/small.cpp
@@ -8,2 +8,3 @@
+int thrice(int n) { return n * 3; }
 }  // namespace rx
""",
}


def real_book():
    cache = os.environ.get("RX_CACHE") or ROOT / "build/cache"
    return Book(Repository(ROOT), Cache(Path(cache).resolve()))


class ScratchTest(unittest.TestCase):
    """Each test gets an empty folder, and may change the environment."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.root = Path(scratch.name).resolve()

    def set_environment(self, **variables):
        change = mock.patch.dict(os.environ, {k: str(v) for k, v in variables.items()})
        change.start()
        self.addCleanup(change.stop)

    def program(self, name, script):
        """Writes a stand-in for a program, in sh, into the folder bin/."""
        file = self.root / "bin" / name
        file.parent.mkdir(exist_ok=True)
        file.write_text(f"#!/bin/sh\n{script}\n")
        file.chmod(0o755)
        return file


class CommandTest(ScratchTest):
    """Calls the commands of ./run in this process, for the repository `checkout`."""

    def expect(self, status, command, *phrases):
        """Runs a command, and checks its status and what it prints."""
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            actual = main(self.checkout, command.split())
        self.assertEqual(actual, status, printed.getvalue())
        for phrase in phrases:
            self.assertIn(phrase, printed.getvalue())
        return printed.getvalue()

    def enter(self, folder):
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.root / folder)

    def read(self, name):
        return (self.root / name).read_text()

    def edit(self, name, old, new):
        self.assertIn(old, self.read(name))
        (self.root / name).write_text(self.read(name).replace(old, new, 1))


class MiniatureTest(CommandTest):
    """Each test gets a refreshed miniature of its own, and shares the compiler's work."""

    def setUp(self):
        super().setUp()
        self.checkout = self.root
        self.set_environment(RX_CACHE=os.environ.get("RX_CACHE") or ROOT / "build/cache")
        write_tree(self.root, FILES)
        self.expect(0, "pages refresh")


class ReaderTest(MiniatureTest):
    """With a folder, mine/, that is about to type page 2.1 of the miniature."""

    def setUp(self):
        super().setUp()
        self.mine = self.root / "mine"
        self.expect(0, f"start {self.mine} 2.1", "before page 2.1, Twice")

    def type_twice(self, body):
        self.edit("mine/include/rx/small.hpp", "/// One", "int twice(int n);\n/// One")
        self.edit(TYPED, "int next", f"int twice(int n) {{ {body} }}\nint next")
