"""Each stage on hostile patterns, with little memory and a stack of 256 KB."""
import subprocess
import unittest

from limit_cases import ACCEPTED, BUILD, ENGINES, REFUSED, STAGES, TEN_MB, Probes
from limit_cases import confined


class Library(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.probes = Probes()
        cls.addClassCleanup(cls.probes.scratch.cleanup)

    def check(self, case, stage, mode, megabytes, answer):
        with self.subTest(case.name, stage=stage, mode=mode):
            command = self.probes.command(case, stage, mode, megabytes)
            done = subprocess.run(command, capture_output=True, text=True)
            self.assertEqual((done.returncode, done.stderr), (0, ""))
            if stage < case.since:
                self.assertRegex(done.stdout, f"arrives in v[{stage + 1}-{case.since}]")
            else:
                self.assertEqual(done.stdout, answer)

    def test_past_a_limit_the_error_names_it_within_256_mb(self):
        for case in REFUSED:
            error = f"the pattern is past the limit of {case.answer}"
            for stage in STAGES:
                self.check(case, stage, "default", 256, error)

    def test_what_is_accepted_is_answered_within_512_mb(self):
        for case in ACCEPTED:
            for stage, mode in ENGINES:
                self.check(case, stage, mode, 512, case.answer)


class Command(unittest.TestCase):
    def rx(self, stage, *words, text=""):
        command = confined(256, BUILD / STAGES[stage] / "rx", *words)
        return subprocess.run(command, input=text, capture_output=True, text=True)

    def test_a_long_line_is_searched(self):
        for stage in STAGES:
            done = self.rx(stage, "grep", "-o", "ab", text=TEN_MB + "b")
            self.assertEqual((done.returncode, done.stdout), (0, "ab\n"), done.stderr)

    def test_the_deepest_tree_is_printed(self):
        for stage in range(4, 7):
            pattern = "(" * 1000 + "a" + ")*" * 1000
            self.assertEqual(self.rx(stage, "ast", pattern).stdout.count("\n"), 2001)
            postfix = self.rx(stage, "ast", "--postfix", pattern).stdout
            self.assertEqual(postfix.count("*"), 1000)

    def test_a_refusal_names_the_limit(self):
        for stage in range(4, 7):
            done = self.rx(stage, "match", "(" * 100_000, "a")
            self.assertEqual(done.returncode, 2)
            self.assertIn("1,000 levels of nesting", done.stderr)


if __name__ == "__main__":
    unittest.main()
