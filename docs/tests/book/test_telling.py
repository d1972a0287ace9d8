"""./run diff, on the real book: its order, its sums, and its pager."""

import os
import pty
import re
import subprocess
from collections import Counter

from miniature import ROOT, CommandTest, real_book

from book.changes.telling import tell
from book.diffs.patch import apply_patch, parse_patch
from book.pages.summaries import idea_of
from book.repository import GIVEN_FILES, PROLOGUE, engine_of, split_lines, stage_name

BOOK = real_book()
STAGES = [PROLOGUE, *BOOK.repository.stages]


def told(word, everything=False, by_file=False):
    return list(tell(BOOK, word, everything, by_file))


def hunks_in(lines):
    """Each file's hunks, in the order in which they are printed."""
    for path, body in re.findall(r"(?m)^=== ([^ :]+).*\n((?:(?![=#A-Zv]).*\n)*)", lines):
        code = re.sub(r"(?m)^@@.*", "@@", body.rstrip("\n")).split("\n")
        yield from parse_patch(code, path)


def typed_files(tree):
    return {p: text for p, text in engine_of(tree).items() if p not in GIVEN_FILES}


def lines_in(tree):
    return Counter(line for text in tree.values() for line in split_lines(text) if line)


class Lessons(CommandTest):
    checkout = ROOT

    def test_the_lessons_diffs_add_up_to_each_stage(self):
        for stage in STAGES:
            tree = typed_files(BOOK.repository.before(stage))
            for page in BOOK.walk(stage).pages:
                printed = "\n".join(told(page.number)) + "\n"
                tree = apply_patch(tree, list(hunks_in(printed)))
                self.assertEqual(tree, typed_files(BOOK.walk(stage).after[page].engine))
            self.assertEqual(tree, typed_files(BOOK.repository.stage(stage)))

    def test_in_a_stage_only_the_lines_that_stay_have_a_plus(self):
        for stage in STAGES:
            lines = told(stage_name(stage))
            signed = {
                sign: Counter(
                    re.sub(r"    \[(until|from) \d\.\d+\]$", "", line[1:])
                    for line in lines
                    if line.startswith(sign) and line != sign
                )
                for sign in "+-~"
            }
            old = lines_in(typed_files(BOOK.repository.before(stage)))
            new = lines_in(typed_files(BOOK.repository.stage(stage)))
            self.assertEqual(signed["+"] - new, Counter())
            self.assertEqual(signed["~"] - signed["-"], Counter())
            self.assertEqual(old + signed["+"] + signed["~"], new + signed["-"])

    def test_a_first_version_says_where_it_goes_and_where_it_came_from(self):
        printed = self.expect(0, "diff v3", "A line marked ~")
        self.assertRegex(printed, r"\n~// Adds paths .* \[until 3\.3\]\n~void build")
        self.assertRegex(printed, r"\n-// Adds paths .* \[from 3\.1\]\n-void build")
        self.assertNotIn("\n~", self.expect(0, "diff 3.1", "\n+void build"))

    def test_a_stage_goes_lesson_by_lesson_each_under_its_idea(self):
        for stage in STAGES:
            printed, pages = "\n".join(told(stage_name(stage))), BOOK.walk(stage).pages
            found = re.findall(r"(?m)^# (.*)\n((?:  .*\n)+)", printed)
            self.assertEqual(
                [(title, " ".join(words.split())) for title, words in found],
                [(f"{p.number} {p.title}", f"{idea_of(p)} {p.name}") for p in pages],
            )
            for page in pages:
                self.assertEqual(len(re.findall(r"\.( [A-Z`]|$)", idea_of(page))), 1)

    def test_by_file_has_each_file_once_and_the_same_totals(self):
        by_lesson, by_file = told("v4"), told("v4", by_file=True)
        files = [line.split()[1] for line in by_file if line.startswith("=== ")]
        self.assertEqual(len(files), len(set(files)))
        self.assertEqual(files[0], "src/machine/compiler.cpp:")
        first = next(line for line in by_lesson if re.match(r"===.*\+", line))
        self.assertIn("lexer.hpp", first)
        self.assertEqual(by_lesson[-1], by_file[-1])

    def test_all_adds_a_lessons_given_lines_and_its_tests(self):
        self.assertNotIn("bool at_resume", self.expect(0, "diff 5.3", "--all shows it"))
        self.expect(0, "diff page-5.3 --all", "+  bool at_resume", "=== tests/resum")

    def test_a_page_that_is_not_there_is_named(self):
        self.expect(2, "diff 3.9", "no page '3.9'", "3.5  Merging threads")
        self.expect(2, "diff three", "no stage 'three'", "as in 3.5")


class Pager(CommandTest):
    def on_terminal(self, *flags, **variables):
        """What appears on a terminal."""
        environment = {k: os.environ[k] for k in os.environ.keys() - {"NO_COLOR", "LESS"}}
        ours, theirs = pty.openpty()
        with open(ours, "rb", buffering=0) as screen:
            process = subprocess.Popen(
                [ROOT / "run", "diff", "2.3", *flags],
                stdout=theirs,
                stderr=theirs,
                env=environment | {"TERM": "xterm"} | variables,
            )
            os.close(theirs)
            shown = b""
            try:
                while more := screen.read(4096):
                    shown += more
            except OSError:  # That is how Linux says that the other end has closed.
                pass
        self.assertEqual(process.wait(), 0)
        return shown.decode()

    def test_a_terminal_gets_colours_through_the_pager(self):
        pager = 'echo "paged with $LESS"; cat'
        self.assertRegex(self.on_terminal(PAGER=pager), r"^paged with FRX\s+\033.*# 2\.3")
        self.assertNotIn("paged", self.on_terminal("--no-pager", PAGER=pager))
        self.assertNotIn("\033", self.on_terminal(PAGER=pager, NO_COLOR="1"))

    def test_the_diff_is_not_lost_for_want_of_a_pager(self):
        for pager in "", "no-such-pager":
            self.assertIn("Page 2.3 adds", self.on_terminal(PAGER=pager))

    def test_a_pipe_gets_no_pager(self):
        self.checkout = ROOT
        self.set_environment(PAGER="false")
        self.expect(0, "diff 2.3", "Page 2.3 adds")
