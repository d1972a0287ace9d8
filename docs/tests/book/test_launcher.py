"""./run itself: its commands, and the folders that it has CMake build in."""

import os
import shutil
import subprocess

from miniature import ROOT, ScratchTest

from book.repository import write_tree

PROJECT = {
    "CMakeLists.txt": """\
cmake_minimum_required(VERSION 3.21)
project(rx CXX)
enable_testing()
add_executable(rx_v1_tool main.cpp)
set_target_properties(rx_v1_tool PROPERTIES
  OUTPUT_NAME rx RUNTIME_OUTPUT_DIRECTORY "v1$<0:>")
add_test(NAME runs COMMAND rx_v1_tool)
if(BUILD_TESTING AND DEFINED ENV{NO_TESTS_TODAY})
  message(FATAL_ERROR "no tests today")
endif()
""",
    "main.cpp": """\
#include <stdio.h>
#ifndef WORD
#define WORD "original"
#endif
int main() { puts(WORD); }
""",
}


class LauncherTest(ScratchTest):
    def call(self, *command, **environment):
        return subprocess.run(
            command,
            cwd=self.root,
            env=os.environ | environment,
            capture_output=True,
            text=True,
        )


class Commands(LauncherTest):
    def test_diff_names_the_generated_table_and_all_shows_it(self):
        brief = self.call(ROOT / "run", "diff", "v2").stdout
        self.assertRegex(brief, r"unicode_tables.cpp: \d+ lines, generated")
        self.assertNotIn("=== tests/", brief)
        self.assertNotIn("\033", brief)
        whole = self.call(ROOT / "run", "diff", "v2", "--all").stdout
        self.assertIn("unicode_tables.cpp (new file)", whole)
        self.assertIn("=== tests/", whole)

    def test_the_encore_adds_files_and_replaces_one(self):
        printed = self.call(ROOT / "run", "diff", "encore", "--all", "--by-file").stdout
        files = [line for line in printed.splitlines() if line.startswith("=== ")]
        replaced = [line.split(":")[0] for line in files if "(new file)" not in line]
        self.assertEqual(replaced, ["=== src/fast_paths.cpp"])
        self.assertGreater(len(files), 1)

    def test_paths_are_relative_to_where_the_user_is(self):
        self.assertEqual(self.call(ROOT / "run", "start", "my copy").returncode, 0)
        self.assertTrue((self.root / "my copy/CMakeLists.txt").exists())

    def test_it_can_be_called_through_links(self):
        (self.root / "first").symlink_to(ROOT / "run")
        (self.root / "second").symlink_to("first")
        self.assertIn("src/", self.call("./second", "diff", "v5").stdout)

    def test_mistakes_are_named(self):
        for words in ["frobnicate"], ["test", "v9"], ["book", "--fast"], ["diff", "v0"]:
            result = self.call(ROOT / "run", *words)
            self.assertEqual((result.returncode, result.stdout), (2, ""))
            self.assertIn(words[-1], result.stderr.splitlines()[-1])


class BuildFolders(LauncherTest):
    """The real launcher, on a project of one file."""

    def setUp(self):
        super().setUp()
        self.set_environment(RX_CMAKE_FLAGS="", CMAKE_GENERATOR="Unix Makefiles")
        self.checkout = self.root / "my checkout"
        write_tree(self.checkout, PROJECT)
        shutil.copy(ROOT / "run", self.checkout)
        (self.checkout / "docs/tools").mkdir(parents=True)
        for script in ROOT.glob("docs/tools/*.sh"):
            shutil.copy(script, self.checkout / "docs/tools")

    def expect(self, checkout, word, **environment):
        result = self.call(checkout / "run", "v1", **environment)
        self.assertEqual((result.returncode, result.stdout), (0, f"{word}\n"), result)
        return result.stderr

    def edit(self, checkout, old, new):
        (checkout / "main.cpp").write_text(PROJECT["main.cpp"].replace(old, new))

    def test_a_second_run_is_silent(self):
        self.assertIn("building v1", self.expect(self.checkout, "original"))
        self.assertEqual(self.expect(self.checkout, "original"), "")

    def test_a_copy_builds_its_own_sources(self):
        self.expect(self.checkout, "original")
        self.call("cp", "-a", self.checkout, "copy")
        self.edit(self.root / "copy", "original", "copied")
        self.expect(self.root / "copy", "copied")
        self.assertEqual(self.expect(self.checkout, "original"), "")

    def test_a_renamed_checkout_still_builds(self):
        self.expect(self.checkout, "original")
        self.expect(self.checkout.rename(self.root / "renamed"), "original")

    def test_another_compiler_is_heeded(self):
        self.expect(self.checkout, "original")
        other = self.program("other", """exec c++ -DWORD='"other"' "$@" """)
        self.expect(self.checkout, "other", CXX=f"{other} -O1")

    def test_a_failed_build_does_not_run_the_last_program(self):
        self.expect(self.checkout, "original")
        self.edit(self.checkout, "puts", "mistake")
        result = self.call(self.checkout / "run", "v1")
        self.assertEqual((result.returncode, result.stdout), (2, ""))
        self.assertRegex(result.stderr, r"(?s)main.cpp:5:.*mistake.*v1 did not build")

    def test_tests_that_cannot_be_set_up_do_not_take_the_tool_with_them(self):
        self.expect(self.checkout, "original")
        self.set_environment(NO_TESTS_TODAY="")
        self.assertIn("no tests today", self.call(self.checkout / "run", "test").stderr)
        self.expect(self.checkout, "original")

    def test_a_multi_config_generator(self):
        self.set_environment(CMAKE_GENERATOR="Ninja Multi-Config")
        self.expect(self.checkout, "original")
        result = self.call(self.checkout / "run", "test")
        self.assertIn("100% tests passed", result.stdout, result)
