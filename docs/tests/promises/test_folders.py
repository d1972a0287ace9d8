"""A folder that a release made can be carried on to the end of the book that it began.

The release is read from git's history. Its own tools make the folders, and its own pages
are typed into them. With RX_EVERY_PAGE set, `check` runs on every page, not on a few.
"""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from release import pages_of

ROOT = Path(__file__).resolve().parents[3]

# The release's own test of its book has the function that types a page.
TYPIST = """
import sys
from pathlib import Path
from miniature import ROOT
from book.pages.book import Book
from book.repository import Repository
from test_real_pages import type_listings
type_listings(Book(Repository(ROOT), ROOT).page(sys.argv[2]), Path(sys.argv[1]))
"""


def written_in(folder):
    """The files that the reader typed, with their times."""
    given = (folder / ".rx-given").read_text().split()
    return {
        file: (file.read_bytes(), file.stat().st_mtime_ns)
        for files in ("toy.cpp", "include/**/*.hpp", "src/**/*.?pp")
        for file in folder.glob(files)
        if file.relative_to(folder).as_posix() not in given
    }


class Folders:
    """The tests, for a class that names a COMMIT, its EDITION and the pages CHECKED."""

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)
        self.pages = pages_of(self.EDITION)
        self.release = self.scratch / "release"
        self.release.mkdir()
        git = ["git", "-C", ROOT, "archive", self.COMMIT]
        archive = subprocess.run(git, capture_output=True).stdout
        if not archive:
            self.skipTest(f"needs commit {self.COMMIT}")
        subprocess.run(["tar", "-x", "-C", self.release], input=archive, check=True)

    def start(self, page):
        folder = self.scratch / f"at {page}"
        tool = self.release / "docs/tools/run_book.py"
        subprocess.check_output([sys.executable, tool, "start", folder, page])
        return folder

    def type_page(self, folder, page):
        tests = self.release / "docs/tests/book"
        subprocess.check_call([sys.executable, "-c", TYPIST, folder, page], cwd=tests)

    def expect(self, status, command, folder, page):
        before = written_in(folder)
        words = [ROOT / "run", command, folder, *filter(None, [page])]
        done = subprocess.run(words, capture_output=True, text=True)
        self.assertEqual(done.returncode, status, f"{page}: {done.stdout}{done.stderr}")
        self.assertEqual("follows edition" in done.stderr, self.HAS_ENDED, done.stderr)
        self.assertEqual(written_in(folder), before)
        return done.stdout + done.stderr

    def test_a_folder_from_any_page_is_known_for_what_it_is(self):
        for earlier, page in zip(self.pages, self.pages[1:]):
            if page != "1.1":  # Stage 1 takes nothing from the prologue.
                with self.subTest(page):
                    self.expect(0, "compare", self.start(page), earlier)

    def test_the_whole_book_can_be_typed(self):
        folder = self.start(self.pages[0])
        checked = self.pages if os.environ.get("RX_EVERY_PAGE") else self.CHECKED
        for page in self.pages:
            commands = ["compare", "check"] if page in checked else ["compare"]
            if page not in self.NOTHING_TO_FAIL:
                for command in commands:
                    self.expect(1, command, folder, page)
            self.type_page(folder, page)
            for command in commands:
                printed = self.expect(0, command, folder, page)
        self.assertIn("That was the last page.", printed)


class FirstEdition(Folders, unittest.TestCase):
    COMMIT, EDITION, HAS_ENDED = "643e61b", 1, True
    CHECKED = ["1.4", "6.14"]
    NOTHING_TO_FAIL = []

    def test_it_is_asked_once_for_its_page(self):
        folder = self.start("1.5")
        self.assertIn("Name it once", self.expect(2, "check", folder, None))
        self.expect(0, "check", folder, "1.4")
        self.assertIn("end of page 1.5", self.expect(1, "compare", folder, None))


class SecondEdition(Folders, unittest.TestCase):
    COMMIT, EDITION, HAS_ENDED = "3668f96", 2, False
    CHECKED = ["0.3", "1.4", "8.7"]
    NOTHING_TO_FAIL = ["0.1", "8.7"]  # No file comes before 0.1; 8.7 has no listing.

    def test_its_page_is_worked_out_and_then_remembered(self):
        folder = self.start("1.4")
        self.assertIn("on page 1.4", self.expect(0, "status", folder, None))
        self.type_page(folder, "1.4")
        self.expect(0, "check", folder, "1.4")
        self.assertTrue((folder / "compile_flags.txt").exists())
        printed = self.expect(0, "status", folder, None)
        self.assertRegex(printed, r"on page 1.5.*\n +Passed: +1.4\n")
        self.assertNotIn("no record", printed)

    def test_its_command_still_builds_after_a_check_and_a_move(self):
        folder = self.start("2.1")
        changed = folder / "tool/grep/printer.cpp"
        changed.write_text(changed.read_text() + "// A line of my own.\n")
        printed = self.expect(0, "check", folder, "1.5")
        self.assertRegex(printed, "changed tool/grep/printer.cpp.*from tool/shared/")
        self.assertIn("A line of my own", changed.read_text())
        moved = folder.rename(self.scratch / "moved")
        flags = ["-DBUILD_TESTING=OFF", "-DCMAKE_BUILD_TYPE=None"]
        for command in ["-B", "build", *flags], ["--build", "build"]:
            subprocess.run(["cmake", *command], cwd=moved, check=True)
        grep = [moved / "build/rx", "grep", "-n", "b"]
        self.assertEqual(subprocess.check_output(grep, input=b"a\nb\n"), b"2:b\n")
