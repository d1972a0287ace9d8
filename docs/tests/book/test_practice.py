"""check and try, on a program of the reader's own."""

import contextlib
import io
import os
import shlex
import subprocess
import sys
from pathlib import Path
from unittest import mock

from miniature import ROOT, CommandTest, real_book

from book.cli import main
from book.practice import program, wording
from book.practice.judging import our_engine
from book.practice.machines import Machine
from book.practice.protocol import Garbled, Request
from book.reader import watching

BACKTRACKER = shlex.join([sys.executable, str(ROOT / "docs/tests/book/backtracker.py")])


class ProgramTest(CommandTest):
    """In a folder of no special kind."""

    def setUp(self):
        super().setUp()
        self.checkout = ROOT
        self.enter(".")

    def say(self, status, words, *phrases):
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
            actual = main(ROOT, words)
        self.assertEqual(actual, status, printed.getvalue())
        for phrase in phrases:
            self.assertIn(phrase, printed.getvalue())
        return printed.getvalue()

    def check(self, status, page, command, *phrases):
        return self.say(status, ["check", page, "--command", command], *phrases)

    def with_fault(self, status, page, fault, *phrases):
        (self.root / "fault.py").write_text(fault)
        return self.check(status, page, BACKTRACKER, *phrases)

    def ours(self, sed=""):
        """Our finished engine, with an edit to each answer."""
        command = our_engine(real_book()).command
        return f"{command} | sed -u {shlex.quote(sed)}" if sed else command

    def ours_but_for(self, request):
        return f"sed -u 's/^{request}/unknown/' | {self.ours()}"


class Checking(ProgramTest):
    def test_a_pass_is_remembered_with_its_command(self):
        self.check(0, "2.1", BACKTRACKER, "page 2.1: ", "random: 1200", "Next: 2.2")
        (self.root / "deep/er").mkdir(parents=True)
        self.enter("deep/er")
        self.expect(0, "check", "page 2.2: ", "extra: ")
        self.expect(0, "check 1.1", "page 1.1: ")
        self.expect(0, "status", "on page 2.3", "1.1 to 2.2", BACKTRACKER)

    def test_a_backtracker_passes_until_threads_merge(self):
        self.check(0, "3.4", BACKTRACKER)
        self.expect(1, "check", "Case 3.5-7 fails", "'a?' × 50", "no answer in 4 seconds")
        self.expect(0, "status", "on page 3.5")

    def test_a_failure_has_its_case_its_printing_and_a_try_that_repeats_it(self):
        fault = "import sys; print('at', text); print(start, file=sys.stderr); start = 0"
        printed = self.with_fault(1, "1.2", fault, "find from 2", 'See "Searching"')
        self.assertIn('expected: 3..5 "an"\n', printed)
        self.assertIn('found:    1..3 "an"\n', printed)
        lines = printed.partition("printed:\n")[2].partition("See")[0].splitlines()
        self.assertEqual(sorted(lines), ["  2", "  at banana"])
        again = shlex.split(printed.partition("To repeat it: ")[2])[1:]
        self.say(2, again, "1..3, which no search from 2 can find")

    def test_a_fault_in_what_passed_before_is_shown_by_this_page_if_it_can_be(self):
        self.with_fault(0, "2.1", "pass")
        self.with_fault(1, "2.2", "pattern = pattern[:3]", "Case 2.2-1", "--only 1.1-")
        self.with_fault(1, "2.2", "start = 0", "Case 1.2-3", "1.2 passed before")

    def test_try_does_not_ask_for_page_1_2_before_it_is_done(self):
        self.with_fault(0, "1.1", "start = 0")
        self.expect(0, "try cat cat", '0..3 "cat"', "page 1.2's task")

    def test_long_printing_keeps_both_its_ends(self):
        fault = "print('cause', *range(100), 'end', sep='\\n'); exit(1)"
        self.with_fault(1, "1.1", fault, " cause\n", "[78 lines are left out]", " end\n")
        self.assertNotIn("left out", self.expect(2, "try a a", "cause\n0\n", "\n50\n"))

    def test_printing_changes_no_verdict(self):
        fault = "import sys; print('=====' * 20000); print('= none', file=sys.stderr)"
        self.assertNotIn("=====", self.with_fault(0, "1.1", fault))

    def test_a_fault_that_no_case_lists_is_found_and_shrunk(self):
        fault = "pattern = pattern.replace('bb|', 'b|')"
        printed = self.with_fault(1, "3.3", fault, "A random case fails", "'bb|'\n")
        self.assertRegex(printed, 'text:     "b{1,2}"\n')

    def test_an_extra_case_fails_no_page_even_by_a_crash(self):
        self.with_fault(0, "1.3", r"assert '\\x' not in pattern", "extra: 9 of 15")
        self.expect(0, "check 1.3 --only extra", "Extra case 1.3-17", "AssertionError")

    def test_only_one_case(self):
        self.with_fault(1, "1.2", "start = 0")
        self.expect(0, "check --only 1.2-1", "1 case passed", "without --only")
        self.expect(0, "check --only 1.1", "18 cases passed")
        self.expect(1, "check --only 1.2-3", "Case 1.2-3 fails")
        self.expect(1, "check --only random", "A random case fails")
        self.expect(2, "check --only 3.1-1", "no case called '3.1-1' is due")
        self.expect(0, "status", "no page yet")

    def test_a_skipped_request_leaves_its_pages_unchecked(self):
        self.check(0, "4.5", self.ours_but_for("replace"), "leaves page 4.5 unchecked")
        self.expect(0, "check 5.3")
        self.expect(0, "status", "1.1 to 4.4, 5.1 to 5.3", "Not checked:  4.5")
        self.check(0, "6.4", self.ours_but_for("machine"), "pages 6.1 to 6.4 unchecked")
        self.expect(0, "status", "Passed:       1.1 to 5.3\n", "Not checked:  6.1 to 6.4")
        self.check(0, "6.4", self.ours(), "That was the last task")
        self.expect(0, "status", "Passed:       1.1 to 6.4\n")

    def test_a_program_that_knows_nothing_passes_nothing(self):
        for page in "1.1", "3.2", "6.4":
            self.check(1, page, "while read -r _; do echo = skip; done", "unchecked")
        self.expect(0, "status", "no page yet")

    def test_stage_6_looks_at_the_machine_itself(self):
        for page, edit, fault in [
            ("6.1", r"s/^= 0;/= x; x 0;/", "expected: no epsilon"),
            ("6.1", r"s/ 100-100/ 101/", "then run for: find"),
            ("6.2", r"s/ @3//g", "then run for: find"),
            ("6.2", r"s/ text-end//g", "then run for: find"),
            ("6.3", r"s/^= 0;/= 0; x accept;/", "no path leads to state x"),
            ("6.1", r"s/^= 0;/= 0; 0 1 a;/", "'a' is no range"),
            ("6.4", r"s/^=  99-100$/= any/", 'that is, "c" to "d"'),
        ]:
            with self.subTest(edit):
                self.check(1, page, self.ours(edit), fault)

    def test_watching_moves_on_and_waits_for_a_save(self):
        self.with_fault(1, "1.2", "start = 0")
        saves = ["assert 'green' not in pattern"]

        def pause(_):
            if "== 3.1" in sys.stdout.getvalue():
                raise KeyboardInterrupt
            self.assertLess(sys.stdout.getvalue().count("Watching"), 2)
            if saves:
                (self.root / "fault.py").write_text(saves.pop())
                os.utime(self.root / "fault.py", (1, 1))

        with mock.patch.object(watching, "sleep", pause):
            self.expect(130, "check --watch", "1.2-3", "1.4 has no task", "Case 3.1-3")

    def test_what_a_command_builds_is_no_save(self):
        self.check(1, "1.1", "touch made.$$; while read -r _; do echo = none; done")
        pauses = iter(range(10))

        def pause(_):
            if next(pauses, None) is None:
                raise KeyboardInterrupt

        with mock.patch.object(watching, "sleep", pause):
            self.assertEqual(self.expect(130, "check --watch").count("Watching"), 2)

    def test_what_needs_our_code_is_refused_and_nothing_is_lost(self):
        self.with_fault(0, "1.1", "pass")
        for command in "restore", "compare", "time a a", "check 7.1", "try a a --tree":
            self.expect(2, command)
        self.assertEqual(sorted(os.listdir(self.root)), [".rx-given", "fault.py"])
        self.say(2, ["check", "nowhere", "--command", "true"], "no folder nowhere")

    def test_typed_code_can_go_back_to_its_tests(self):
        self.expect(0, "start mine 1.3")
        self.say(0, ["check", "mine", "1.2", "--command", BACKTRACKER], "random:")
        self.expect(0, "compare mine 1.2", "the same as the book's")
        self.say(1, ["check", "mine", "--command", ""], "has not been typed yet")


class Troubles(ProgramTest):
    def setUp(self):
        super().setUp()
        patience = mock.patch.object(program, "STARTING_SECONDS", -3)
        patience.start()
        self.addCleanup(patience.stop)

    def test_each_is_told_with_its_case(self):
        for command, phrase in [
            ("no-such-program", "did not start. The command is: no-such-program"),
            ("read -r _; kill -SEGV $$", "crashed, with SIGSEGV"),
            ("read -r _; echo boom >&2; exit 3", "exit status 3"),
            ("true", "It must go on reading"),
            ("exec >&-; sleep 100", "closed its standard output"),
            ("read -r _; echo = 0-3; cat", "= 0-3, which is garbled"),
            (r"read -r _; printf '= \377\n'; cat", r"= \xFF, which is garbled"),
            (r"read -r _; printf '= 0..3\n= none\n'; cat", "two answers"),
            ("read -r _; echo =0..3; cat", 'begins with "= "'),
            ("read -r _; echo 1 2 = 0..3; cat", 'begins with "= "'),
            ("cat >/dev/null; echo = 0..3", "flush it"),
            ("yes", "no answer in 1 second"),
            (r"yes | tr -d '\n'", "no answer in 1 second"),
        ]:
            with self.subTest(command):
                printed = self.check(1, "1.1", command, "Case 1.1-1", "'cat'", phrase)
                self.assertLess(len(printed), 10_000)

    def test_no_process_is_left_running(self):
        self.check(1, "1.1", "sleep 100 & echo $! >pid; wait")
        state = ["ps", "-o", "stat=", "-p", self.read("pid").strip()]
        self.assertIn(subprocess.run(state, capture_output=True).stdout[:1], (b"", b"Z"))

    def test_memory_is_bounded(self):
        with mock.patch.object(program, "MEMORY_KB", 1):
            self.check(1, "1.1", "sleep 100", "of memory used")


class Trying(ProgramTest):
    def setUp(self):
        super().setUp()
        self.say(0, ["check", "6.4", "--only", "1.1-1", "--command", self.ours()])

    def test_it_prints_what_rx_does(self):
        rx = str(real_book().tool(6))
        for words in [
            ["a*", "baab"],
            ["", "aé"],
            [r"\G\w*", "ab cd"],
            [r"\\G|[(]\((?<n>a)|(b)", '"b\\G((a'],
            ["-i", "--multiline", "--dot-all", "^A.", "b\na\n%0A"],
            ["--full", "a|ab", "ab"],
            ["--", "-x", "a\x1b"],
            [".", "\x1b\x85"],
        ]:
            with self.subTest(words):
                line = [rx, "match", *words]
                theirs = subprocess.run(line, capture_output=True, text=True)
                printed = self.say(theirs.returncode, ["try", *words])
                self.assertEqual(printed, theirs.stdout + theirs.stderr)

    def test_errors_and_the_other_requests(self):
        self.expect(2, "try a) a", "rx: this ) closes nothing")
        self.expect(0, "try (a) bab --replace <$1>", "b<a>b\n")
        self.expect(0, "try a|b --first", '"a" to "b"')
        self.expect(2, "try a é --from 1", "begins at the offset 1")

    def test_the_machine_is_drawn(self):
        machine = "= s; s t; s u; t v 97 @2; u v 48-57 text-start; v accept @3"
        command = f"while read -r _; do echo '{machine}'; done"
        self.check(1, "1.1", command)
        table = self.expect(0, "try <i> 5 --table", "your v", "open 1", "if ^", "0..1")
        self.assertRegex(table, r"(?s)1st +ε.*2nd +ε.* a .* \\d ")
        page = Path(self.expect(0, "try <i> 5 --draw").strip()).read_text()
        self.assertIn("&lt;i&gt;", page)
        self.assertNotIn("<i>", page)
        self.check(1, "1.1", "while read -r _; do echo = skip; done")
        self.expect(2, "try a a --draw", "skips the request 'machine'")

    def test_garbled_machines(self):
        for answer in "", "0 1 97", "0; 0", "0; 0 1 98-97", "0; 0 accept 97", "0; 0 1 @1":
            with self.subTest(answer), self.assertRaises(Garbled):
                Machine(answer)

    def test_a_command_to_repeat_a_case_can_be_pasted(self):
        for text in "a?" * 50 + "'b", "-" * 30, "a\n\\'!", "", "=a", "%" * 30, "é $x":
            words = wording.try_words(Request("full", "", "a", text), False)
            for shell in "bash", "zsh":
                line = [shell, "-c", f"printf '<%s>' {words}"]
                printed = subprocess.check_output(line, text=True)
                self.assertIn(f"<a><{text}>", printed, (shell, words))
