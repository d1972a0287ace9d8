"""./run try and a failing ./run check, on the real book."""

import os
import subprocess

from miniature import ROOT, CommandTest, ScratchTest, real_book

from book.repository import PROLOGUE


class EveryPage(CommandTest):
    checkout = ROOT

    def test_it_matches_and_draws(self):
        """Drawing takes long to build, so with RX_EVERY_PAGE unset only a few do that."""
        self.enter(".")
        self.set_environment(RX_QUIET=1)
        pages = [page for page in real_book().tutorial if page.stage != PROLOGUE]
        for page, following in zip(pages, pages[1:]):
            with self.subTest(page.name):
                number = page.number
                self.expect(0, f"start at-{number} {following.number}")
                command = f"try at-{number} {number} cat cat"
                self.assertEqual(self.expect(0, command), '0..3 "cat"\n')
                if number in ("1.1", "3.2", "6.2") or os.environ.get("RX_EVERY_PAGE"):
                    drawing = self.root / f"at-{number}/build/steps.html"
                    self.assertEqual(self.expect(0, f"{command} --draw"), f"{drawing}\n")
                    self.assertIn('"accepted":3', drawing.read_text())


class Trying(ScratchTest):
    def run_on(self, folder, *words):
        command = [ROOT / "run", words[0], self.root / folder, *words[1:]]
        done = subprocess.run(command, capture_output=True, text=True)
        return done.returncode, done.stdout + done.stderr

    def start(self, page):
        self.assertEqual(self.run_on("mine", "start", page)[0], 0)

    def edit(self, name, old, new):
        file = self.root / "mine" / name
        self.assertIn(old, file.read_text())
        file.write_text(file.read_text().replace(old, new, 1))

    def test_time_counts_the_matches_and_refuses_what_it_cannot_time(self):
        self.start("7.7")
        text = self.root / "a file.txt"
        text.write_text("a 42\n7 and 8\nnone\n" * 100)
        for flags, found in ([], "matches: 300"), (["--lines"], "matching lines: 200"):
            status, printed = self.run_on("mine", "time", "7.6", r"\d+", text, *flags)
            self.assertEqual((status, printed.splitlines()[0]), (0, found))
        for words, cause in (
            (["6.3", "a", "prose"], "last page of v6"),
            (["7.6", "a", "poetry"], "'poetry' is no file"),
            (["7.6", "a", "prose", "--words", "5"], "needs WORDS"),
            (["7.6", "a(", "prose"], "never closed"),
        ):
            status, printed = self.run_on("mine", "time", *words)
            self.assertEqual(status, 2)
            self.assertIn(cause, printed)
        self.edit("src/dfa/search.hpp", ") begin = position;", ") begin = position + 1;")
        status, printed = self.run_on("mine", "time", "7.6", "[0-9]", text)
        self.assertEqual(status, 1)
        self.assertIn("give different answers", printed)

    def test_try_reaches_the_readers_dfa_on_a_text_of_one_letter(self):
        self.start("7.3")
        self.assertEqual(self.run_on("mine", "try", "7.2", "a", "a")[0], 0)
        self.edit("src/dfa/dfa.hpp", "    return accepts_[state];", "    return false;")
        status, printed = self.run_on("mine", "try", "7.2", "a", "a")
        self.assertEqual(status, 1)
        self.assertIn("no match", printed)

    def test_a_finished_stage_prints_and_draws_as_its_rx_does(self):
        book = real_book()
        cases = (2, "3.1", "a."), (5, "6.1", r"(?<n>a|)\b(c)?b*")
        for stage, following, pattern in cases:
            folder, page = f"v{stage}", book.walk(stage).pages[-1].number
            self.run_on(folder, "start", following)
            for theirs, ours in (["match"], []), (["draw", "--format=text"], ["--table"]):
                with self.subTest(page, command=theirs):
                    command = [book.tool(stage), *theirs, pattern, "a ab"]
                    expected = subprocess.check_output(command, text=True)
                    found = self.run_on(folder, "try", page, pattern, "a ab", *ours)
                    self.assertEqual(found, (0, expected))

    def test_it_runs_the_readers_code_and_not_ours(self):
        self.start("1.3")
        self.edit("src/machine/machine.hpp", "next == character", "next >= character")
        self.assertEqual(self.run_on("mine", "try", "1.2", "a", "b"), (0, '0..1 "b"\n'))
        status, printed = self.run_on("mine", "check", "1.2")
        self.assertEqual(status, 1)
        self.assertRegex(printed, "expected: .*\n  found: .*\n(.*\n)*.*./run compare")

    def test_dashes_and_flags_that_come_later(self):
        self.start("1.3")
        found = self.run_on("mine", "try", "1.2", "--", "-i", "a-i")
        self.assertEqual(found, (0, '1..3 "-i"\n'))
        found = self.run_on("mine", "try", "1.2", "a", "A", "-i")
        self.assertEqual(found, (2, "rx: --ignore-case needs a later page\n"))

    def test_an_endless_loop_is_stopped_with_its_pattern_and_text(self):
        self.set_environment(RX_SECONDS=1)
        self.start("1.2")
        self.edit("src/engine.hpp", "position = source.end;", "")
        status, printed = self.run_on("mine", "check", "1.1", "--public")
        self.assertEqual(status, 1)
        self.assertRegex(printed, "pattern: +'cat'\n +text: +\"cat\"\n.*still running")
        self.assertRegex(printed, r"endless loop.*\n(.*\n)*  src/engine.hpp:\d+: ")

    def test_a_given_file_of_the_readers_own_is_kept(self):
        self.start("1.3")
        self.edit("src/text/span.hpp", "#pragma once", "#pragma once  // mine")
        status, printed = self.run_on("mine", "check", "1.2")
        self.assertEqual(status, 0)
        self.assertIn("span.hpp is your own", printed)
        self.assertIn("// mine", (self.root / "mine/src/text/span.hpp").read_text())

    def test_a_crash_names_its_line_and_the_caller(self):
        self.start("3.4")
        self.edit("src/match/runner.hpp", "!transition.set ||", "transition.set ||")
        status, printed = self.run_on("mine", "try", "3.3", "a|b", "a")
        self.assertEqual(status, 2)
        self.assertRegex(printed, r"crashed at src/machine/machine.hpp:\d+")
        self.assertRegex(printed, r"from src/match/runner.hpp:\d+:\n  return transition")
