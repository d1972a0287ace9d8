"""A folder that a release made can be carried on to the end of the book that it began.
One of edition 2 that has not begun the encore goes on with today's book.

The release is read from git's history. Its own tools make the folders, and its own pages
are typed into them. With RX_EVERY_PAGE set, `check` and `compare` follow the typing of
every page, not of a few.
"""

import os
import shutil
import signal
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


def edition_of(folder):
    return int((folder / ".rx-given").read_text().split()[2])


class Release:
    """The means to test, for a class that names a COMMIT and its EDITION."""

    checkout = ROOT
    is_handed_over = False  # Whether the tools of EDITION are to run the next command.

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

    def start(self, page, *flags):
        folder = self.scratch / f"at {page}"
        tool = self.release / "docs/tools/run_book.py"
        subprocess.check_output([sys.executable, tool, "start", folder, page, *flags])
        return folder

    def type_page(self, folder, page, book=None):
        tests = (book or self.release) / "docs/tests/book"
        subprocess.check_call([sys.executable, "-c", TYPIST, folder, page], cwd=tests)

    def expect(self, status, command, folder, page, *more):
        before = written_in(folder)
        words = [self.checkout / "run", *command.split(), folder, *filter(None, [page])]
        done = subprocess.run([*words, *more], capture_output=True, text=True)
        self.assertEqual(done.returncode, status, f"{page}: {done.stdout}{done.stderr}")
        has_note = "follows edition" in done.stderr
        self.assertEqual(has_note, self.is_handed_over, done.stderr)
        self.assertEqual(written_in(folder), before)
        return done.stdout + done.stderr


class Folders(Release):
    """The tests, for a class that also names the pages CHECKED, and the first page whose
    code makes a folder STAY with its edition, unless every folder does."""

    STAY = None

    def test_a_folder_from_any_page_is_known_for_what_it_is(self):
        for earlier, page in zip(self.pages, self.pages[1:]):
            self.is_handed_over |= earlier == self.STAY
            if page != "1.1":  # Stage 1 takes nothing from the prologue.
                with self.subTest(page):
                    self.expect(0, "compare", self.start(page), earlier)

    def test_the_whole_book_can_be_typed(self):
        folder = self.start(self.pages[0])
        checked = self.pages if os.environ.get("RX_EVERY_PAGE") else self.CHECKED
        for page in self.pages:
            # A page that was typed wrongly would still show in the next comparison.
            commands = ["compare"] if page in checked or page.endswith(".1") else []
            commands += ["check"] if page in checked else []
            if page not in self.NOTHING_TO_FAIL:
                for command in commands:
                    self.expect(1, command, folder, page)
            if page == self.STAY:  # Take a folder that today's tools have not yet met.
                self.assertGreater(edition_of(folder), self.EDITION)
                folder, self.is_handed_over = self.start(page), True
            self.type_page(folder, page)
            for command in commands:
                printed = self.expect(0, command, folder, page)
        self.assertIn("That was the last page.", printed)


class FirstEdition(Folders, unittest.TestCase):
    COMMIT, EDITION, is_handed_over = "643e61b", 1, True
    CHECKED = ["1.4", "6.14"]
    NOTHING_TO_FAIL = []

    def test_it_is_asked_once_for_its_page(self):
        folder = self.start("1.5")
        self.assertIn("Name it once", self.expect(2, "check", folder, None))
        self.expect(0, "check", folder, "1.4")
        self.assertIn("end of page 1.5", self.expect(1, "compare", folder, None))


class SecondEdition(Folders, unittest.TestCase):
    COMMIT, EDITION, STAY = "3668f96", 2, "7.1"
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

    def test_every_command_works_in_its_encore(self):
        folder, self.is_handed_over = self.start("8.7"), True
        self.assertIn("editions/2/docs/tutorial", self.expect(0, "status", folder, None))
        self.expect(0, "compare --exact", folder, "8.6")
        self.assertIn('1..3 "BB"', self.expect(0, "try -i", folder, "8.7", "b+", "aBB"))
        # Refused only once its flag has arrived, which spares us an optimised build.
        refusal = self.expect(2, "time --words 2", folder, "8.7", "b+", "ab")
        self.assertIn("--words needs WORDS", refusal)
        self.assertIn("Trie.", self.expect(0, "check --only trie", folder, "8.7"))
        self.assertIn("3 parts", self.expect(1, "exercise smallest-dfa", folder, None))
        self.assertEqual(edition_of(folder), 2)


class SecondEditionsLastCommit(Release, unittest.TestCase):
    """Its folders have a page, and may hold a program of the reader's own."""

    COMMIT, EDITION = "64ce7fc", 2

    def test_the_end_of_stage_6_leads_to_the_encore_of_today(self):
        folder = self.start("7.1")
        record = folder / ".rx-given"
        record.write_text(record.read_text() + "# passed 6.3 6.4\n")
        before = set(record.read_text().splitlines())
        self.assertRegex(self.expect(0, "status", folder, None), "on page 7.1.*\n.*6.4")
        self.assertEqual(
            set(record.read_text().splitlines()) ^ before, {"# edition 2", "# edition 3"})
        self.type_page(folder, "7.1", ROOT)
        self.assertIn("Next: 7.2", self.expect(0, "check", folder, None))

    def test_the_encore_that_was_typed_decides_before_any_check(self):
        self.checkout = shutil.copytree(self.release, self.scratch / "updated")
        shutil.copytree(ROOT / "docs/tools/book/reader",
                        self.checkout / "docs/tools/book/reader", dirs_exist_ok=True)
        shutil.copytree(self.release, self.checkout / "build/editions/2")
        draft = next(self.checkout.glob("docs/tutorial/7-*/drafts/1/src/dfa/subset.hpp"))
        draft.write_text(draft.read_text() + "int a_line_of_the_next_edition();\n")
        for book, edition in (self.release, 2), (self.checkout, 3):
            folder = self.start("7.1").rename(self.scratch / f"of {edition}")
            (folder / "src/dfa").mkdir()
            shutil.copy(book / draft.relative_to(self.checkout), folder / "src/dfa")
            self.is_handed_over = edition == 2
            self.expect(0, "status", folder, None)
            self.assertEqual(edition_of(folder), edition)

    def test_a_program_of_the_readers_own_goes_on(self):
        folder = self.start("6.4", "--language", "python")
        printed = self.expect(0, "status", folder, None)
        self.assertRegex(printed, "on page 6.4.*\n.*python")
        self.assertEqual(edition_of(folder), 3)

    def test_watching_is_handed_over_and_can_be_interrupted(self):
        watch = subprocess.Popen(
            [ROOT / "run", "check", "--watch"], cwd=self.start("8.6") / "src", text=True,
            stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            # A shell's background job, as in CI, begins with interrupts ignored.
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
        self.addCleanup(watch.kill)
        lines = watch.stdout.readline(), watch.stdout.readline()
        watch.send_signal(signal.SIGINT)
        watch.communicate(timeout=60)
        self.assertRegex("".join(lines), "follows edition 2.*\n== 8.6, ")
        self.assertEqual(watch.returncode, 130)

    def test_restoring_the_start_of_the_encore_leads_to_the_encore_of_today(self):
        folder = self.start("7.3")
        subprocess.run([ROOT / "run", "restore", folder, "7.1"], capture_output=True)
        self.assertTrue((folder / "kept/7.1-1/src/dfa/dfa.hpp").exists())
        self.assertIn("on page 7.1", self.expect(0, "status", folder, None))
        self.assertEqual(edition_of(folder), 3)
