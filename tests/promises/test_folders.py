"""A folder that the release made can be carried on to the end of the book that it began.

The release is read from git's history. Its own tools make the folders, and its own pages
are typed into them. With RX_EVERY_PAGE set, `check` runs on every page, not on a few.
"""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
RELEASE = "643e61b"
HISTORY = subprocess.run(
    ["git", "-C", ROOT, "cat-file", "-e", RELEASE], capture_output=True
)
PAGES = [
    f"{stage}.{page}"
    for stage, count in enumerate([6, 3, 5, 5, 3, 14], 1)
    for page in range(1, count + 1)
]
CHECKED = PAGES if os.environ.get("RX_EVERY_PAGE") else ["1.4", "6.14"]

# The release's own test of its book has the function that types a page.
TYPIST = """
import sys
from test_real_pages import ROOT, Book, Path, Repository, type_listings
type_listings(Book(Repository(ROOT), ROOT).page(sys.argv[2]), Path(sys.argv[1]))
"""


def written_in(folder):
    """The files that the reader typed, with their times."""
    return {
        file: (file.read_bytes(), file.stat().st_mtime_ns)
        for file in [*folder.glob("include/**/*.hpp"), *folder.glob("src/**/*.?pp")]
        if file.name != "unicode_tables.cpp"
    }


@unittest.skipIf(HISTORY.returncode, f"needs commit {RELEASE}")
class Folders(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.scratch = Path(scratch.name)
        self.release = self.scratch / "release"
        self.release.mkdir()
        archive = subprocess.check_output(["git", "-C", ROOT, "archive", RELEASE])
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
        done = subprocess.run(
            [ROOT / "run", command, folder, page], capture_output=True, text=True
        )
        self.assertEqual(done.returncode, status, f"{page}: {done.stdout}{done.stderr}")
        self.assertIn("follows edition 1", done.stderr)
        self.assertEqual(written_in(folder), before)
        return done.stdout

    def test_a_folder_from_any_page_is_known_for_what_it_is(self):
        for earlier, page in zip(PAGES, PAGES[1:]):
            with self.subTest(page):
                self.expect(0, "compare", self.start(page), earlier)

    def test_the_whole_book_can_be_typed(self):
        folder = self.start(PAGES[0])
        for page in PAGES:
            commands = ["compare", "check"] if page in CHECKED else ["compare"]
            for command in commands:
                self.expect(1, command, folder, page)
            self.type_page(folder, page)
            for command in commands:
                printed = self.expect(0, command, folder, page)
        self.assertIn("That was the last page.", printed)
