"""A program that was written against a release still gets the same results.

It uses the commands and libraries in $RX_BUILD, which is build/all unless set.
"""

import os
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from release import RELEASED, STAGES, pages_of, read_record, results_of

ROOT = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("RX_BUILD", ROOT / "build/all")).resolve()


class Stages(unittest.TestCase):
    def check(self, commit):
        file = RELEASED / f"{commit}.txt"
        record = read_record(file)
        self.assertIn("uses_header", record)
        for stage in STAGES:
            for command, result in results_of(file, ROOT, BUILD, stage).items():
                # Before there was an encore, v6 was the finished library.
                released = record[command].get(stage) or record[command]["v6"]
                with self.subTest(command, stage=stage):
                    self.assertEqual(result, released)

    def test_the_first_release(self):
        self.check("643e61b")

    def test_the_second_release(self):
        self.check("3668f96")


class Launcher(unittest.TestCase):
    """Of the commands that take minutes, other steps of CI run test, book and package."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def expect(self, status, words, printed=""):
        command = [ROOT / "run", *shlex.split(words)]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, f"{words}\n{done.stdout}{done.stderr}")
        self.assertIn(printed, done.stdout + done.stderr)

    def test_reading(self):
        for stage in STAGES:
            self.expect(0, f"{stage} match b abc", '1..2 "b"\n')
            self.expect(1, f"{stage} match d abc")
            self.expect(0, f"diff {stage}", f"\n{stage} adds ")
        self.expect(0, "diff v3 --all", "=== tests/")

    def test_typing_along(self):
        self.expect(0, "start first")
        self.expect(1, "compare first 1.1")
        self.expect(0, "start second 2.1")
        self.expect(0, "compare second 1.6 --exact")
        self.expect(0, "check second 1.6")
        self.expect(0, "check second 1.6 --public")
        self.expect(1, "check second 2.1")
        self.expect(1, "exercise escape-text second")

    def test_trying(self):
        self.expect(0, "start toy 1.1")
        shutil.copy(ROOT / "docs/tutorial/0-prologue/toy.cpp", self.folder / "toy")
        self.expect(0, "try toy 0.3 'a(b|c)*' abc", "toy: true")
        self.expect(0, "start mine 7.1")
        for status, words, printed in (
            (0, "'(b)' abc", '1..2 "b"\n  1: 1..2 "b"\n'),
            (1, "b abc --full", "no match"),
            (2, "'(' a", "^"),
            (0, "-i -- -B -b", '0..2 "-b"'),
            (0, "--ignore-case --dot-all 'A.' 'a\n'", r'0..2 "a\n"'),
            (0, "--textbook 0.1 01", '0..2 "01"'),
            (0, "--multiline '^b' 'a\nb'", '2..3 "b"'),
            (0, "--no-reduce-epsilons --no-fast-paths b abc", '1..2 "b"'),
            (0, "'(b)' abc --replace '<$1>'", "a<b>c\n"),
            (0, "'a|b' a --tree", "branch a|b\n  set a\n  set b\n"),
            (0, "ab aab --count", "states: 3  transitions: 2  starts: "),
            (0, "'a+' a --table --reduce-epsilons", "1        1st    a   1\n"),
            (0, "a a --draw", "mine/build/steps.html\n"),
        ):
            self.expect(status, f"try mine 6.4 {words}", printed)
        self.assertIn("<svg", (self.folder / "mine/build/steps.html").read_text())

    def test_timing(self):
        self.expect(0, "start mine 7.1")
        (self.folder / "text").write_text("one cat\nCat\ncat\n")
        for words, printed in (
            ("cat text", "matches: 2\n"),
            ("-i --lines cat text", ": 3\n"),
            ("--ignore-case --full cat text", ": 2\n"),
            ("--groups '(c)at' text", "matches: 2\n"),
            ("--words 3 WORDS prose", " MB/s\n"),
            *((f"a {sample}", " MB/s\n") for sample in ("russian", "log", "ab")),
        ):
            self.expect(0, f"time mine 6.4 {words}", printed)

    def test_the_parts_and_the_demo_of_a_side_trip(self):
        shutil.copytree(ROOT / "v6", self.folder / "scratch")
        self.expect(1, "exercise lexer scratch 1")
        self.expect(2, "exercise lexer scratch 5", "parts 1 to 4")
        patch = ROOT / "docs/exercises/lexer/solution.patch"
        subprocess.run(["git", "apply", patch], cwd=self.folder / "scratch", check=True)
        self.expect(0, "exercise lexer scratch 1", "up to part 1: 3 tests passed")
        self.expect(0, "exercise lexer scratch --demo iffy if '[a-z]+'", "[a-z]+  iffy\n")

    def test_every_page_still_gives_a_folder(self):
        for page in {*pages_of(1), *pages_of(2)}:
            self.expect(0, f"start at-{page} {page}")
            self.assertTrue(Path(self.folder, f"at-{page}/src").is_dir())

    def test_a_page_that_moved_says_where_it_went(self):
        self.expect(0, "start mine 6.9", "page 6.9 is now page 8.2")
        self.expect(0, "compare mine 8.1 --exact")
        self.expect(0, "compare mine 6.8 --exact")
        self.expect(1, "compare mine 6.9")

    def test_every_exercise_is_still_there(self):
        for name in (
            "backtracker crlf-lines escape-text final-newline free-spacing "
            "horizontal-space impossible-exits longest-match merge-states "
            "one-pass-search open-count shortest-text split subtract-classes "
            "unicode-escapes backreferences lexer lookaround smallest-dfa"
        ).split():
            self.expect(2, f"exercise {name} nowhere", "nowhere has no include/")

    def test_working_on_the_repository(self):
        self.expect(0, "help", "./run book [--playground]")
        self.expect(0, "pages check --quick 3.2", "up to date")
        self.expect(0, "pages stats v3", "| 3.1 ")
        self.expect(0, "pages slips --help", "PAGES")
        self.expect(0, "pages todo v3", "0 lines are in no listing")
        self.expect(2, "carry v1 no-such-file", "no-such-file is as it was")
        self.expect(0, "fuzz --help", "[parser] [decoder] [modes] [SECONDS]")
        self.expect(2, "bench --publish texts", "--publish takes the whole benchmark")
        self.expect(2, "package now", "package takes no arguments")
