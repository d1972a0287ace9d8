"""./run history, on the real book.

Building every tag takes a quarter of an hour, so only one is, unless RX_TAGS=all is set.
"""

import io
import os
import subprocess
import tarfile
import tempfile
import unittest
from pathlib import Path

from miniature import ROOT, CommandTest, real_book

from book.repository import GIVEN_FILES, engine_of, is_engine, stage_name

BOOK = real_book()


def call(folder, *command, **variables):
    result = subprocess.run(
        command, cwd=folder, env=os.environ | variables, capture_output=True
    )
    if result.returncode != 0:
        raise AssertionError(f"{command}:\n{(result.stdout + result.stderr).decode()}")
    return result.stdout


class History(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        cls.top = Path(scratch.name)
        cls.folder = cls.top / "my history"
        call(cls.top, ROOT / "run", "history", cls.folder.name)

    def git(self, *arguments):
        return call(self.folder, "git", *arguments).decode()

    def tree(self, commit):
        archive = io.BytesIO(call(self.folder, "git", "archive", commit))
        with tarfile.open(fileobj=archive) as files:
            return {
                file.name: files.extractfile(file).read().decode()
                for file in files
                if file.isfile()
            }

    def changed(self, commit):
        return self.git("diff", "--name-only", "--no-renames", f"{commit}^!").split()

    def test_each_stages_tag_has_exactly_that_stage(self):
        notes = self.tree(self.git("rev-list", "--max-parents=0", "main").strip())
        for stage in BOOK.repository.stages:
            tree = self.tree(stage_name(stage))
            self.assertEqual(tree, notes | BOOK.repository.stage(stage))
        self.assertEqual(*self.git("rev-parse", "main", "encore").split())
        self.assertEqual(self.git("status", "--porcelain"), "")

    def test_each_lesson_is_one_commit_of_what_is_typed(self):
        subjects = self.git("log", "--reverse", "--format=%s").splitlines()[1:]
        self.assertEqual(
            [subject for subject in subjects if not subject.startswith("Given for ")],
            [f"{page.number} {page.title}" for page in BOOK.tutorial],
        )
        for page in BOOK.tutorial:
            tag, walk = f"page-{page.number}", BOOK.walk(page.stage)
            self.assertEqual(engine_of(self.tree(tag)), walk.after[page].engine)
            listed = {listing.arguments[0] for listing in page.of_kind("listing")}
            self.assertEqual(set(self.changed(tag)), listed)
            self.assertIn(page.name, self.git("log", "-1", "--format=%b", tag))

    def test_a_given_commit_changes_no_typed_line_of_the_engine(self):
        commits = self.git("log", "--format=%H", "--grep=^Given", "page-1.1..").split()
        engine = {p for commit in commits for p in self.changed(commit) if is_engine(p)}
        self.assertLessEqual(engine, set(GIVEN_FILES))
        self.assertIn("src/regex.cpp", engine)

    def test_a_message_has_the_idea_and_an_example_from_the_page(self):
        message = self.git("log", "-1", "--format=%b", "page-3.2")
        self.assertTrue(message.startswith("Where a state has several ways out"))
        self.assertIn("$ try 'dog|dot' dot\nBefore:\n  rx: no match\n", message)
        self.assertIn('After:\n  0..3 "dot"\n', message)

    def test_blame_names_the_page_of_a_line(self):
        lines = self.git("blame", "v6", "src/match/runner.hpp")
        self.assertRegex(lines, r"\(Page 3\.5 .*bool claim\(")

    def test_bisecting_names_a_lesson_and_never_builds_given_files_alone(self):
        copy = self.top / "bisected"
        call(self.top, "git", "clone", self.folder, copy)
        call(copy, "git", "bisect", "start", "v2", "v1")
        printed = call(copy, "git", "bisect", "run", "sh", "bisect.sh", r"\d", "7")
        self.assertRegex(printed.decode(), r"(?s)is the first bad commit.*2\.2 Classes")

    def test_the_hashes_do_not_depend_on_who_asks_or_where(self):
        settings = self.top / ".gitconfig"
        settings.write_text(
            "[user]\nuseConfigOnly = true\n[core]\nautocrlf = true\n"
            "[commit]\ngpgSign = true\n[init]\ndefaultBranch = trunk\n"
        )
        (self.top / "empty").mkdir()
        elsewhere = {"GIT_DIR": "../other", "GIT_COMMITTER_NAME": "x", "TZ": "Asia/Tokyo"}
        command = ROOT / "run", "history", "."
        call(self.top / "empty", *command, HOME=str(self.top), **elsewhere)
        again = call(self.top / "empty", "git", "show-ref").decode()
        self.assertEqual(again, self.git("show-ref"))
        self.assertFalse((self.top / "other").exists())

    def test_plain_cmake_and_ctest_pass_in_a_half_built_stage(self):
        # As in the book's own folder, the whole command is to be found at ../tool.
        (self.top / "tool").symlink_to(ROOT / "tool")
        is_all = os.environ.get("RX_TAGS") == "all"
        for page in BOOK.tutorial if is_all else [BOOK.page("2.1")]:
            with self.subTest(page.number):
                tag = f"page-{page.number}"
                call(self.top, "git", "clone", "--branch", tag, self.folder, tag)
                for command in (
                    "cmake -S . -B build",
                    "cmake --build build -j 2",
                    "ctest --test-dir build --no-tests=error",
                ):
                    call(self.top / tag, *command.split())
        printed = call(self.top / "page-2.1", "build/rx", "match", "c.t", "a cut")
        self.assertEqual(printed, b'2..5 "cut"\n')


class Refusals(CommandTest):
    checkout = ROOT

    def test_a_folder_with_anything_in_it_is_left_alone(self):
        for name in "notes.txt", ".git":
            folder = self.root / f"with{name}"
            folder.mkdir()
            (folder / name).write_text("mine")
            self.expect(2, f"history {folder}", "has files in it")
            self.expect(2, f"history {folder / name}", "is a file")
            self.assertEqual([file.read_text() for file in folder.iterdir()], ["mine"])

    def test_if_git_fails_it_is_quoted_and_nothing_is_left(self):
        git = self.program("git", "/bin/mkdir .git; echo no room >&2; exit 1")
        self.set_environment(PATH=git.parent)
        (self.root / "empty").mkdir()
        for name in "empty", "new":
            self.expect(2, f"history {self.root / name}", "git init failed", "no room")
        self.assertEqual(sorted(os.listdir(self.root)), ["bin", "empty"])
        self.assertEqual(os.listdir(self.root / "empty"), [])
