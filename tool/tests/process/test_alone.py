"""A stage without this folder has an rx of its own, whose match must agree with ours."""
import os
import shlex
import subprocess

from test_command import BUILD, ROOT, CommandTest

# A stage that lacks a flag or some syntax must refuse it in both.
MATCHES = [
    ["an", "banana"],
    ["x", "banana"],
    ["", "é"],
    ["--full", "cat", "cat"],
    ["cat", "cats", "--full"],
    ["--", "-a", "b-a"],
    [r'\t"\\\x01\n', '\t"\\\x01\n'],
    ["é(", "a"],
    ["--bogus", "a", "a"],
    ["a"],
    ["-i", "[a-c]", "ABC"],
    ["--ignore-case", "--dot-all", "A.", "a\n"],
    ["--textbook", "a.b", "ab"],
    ["cats?|dog", "cats, dog"],
    ["(a)|(b)", "ab"],
    [r"(?P<word>\w+)=(\d)?", "x=1 y="],
    ["--full", "(a*?)(a*?)", "aa"],
    ["--multiline", "^b", "a\nb"],
    ["--no-reduce-epsilons", "--no-fast-paths", "a|b", "b"],
]


class Alone(CommandTest):
    def build(self, stage):
        compiler = shlex.split(os.environ.get("CXX", "c++"))
        flags = ["-std=c++20", f'-DRX_NAME="{stage}"', "-Iinclude", "-Isrc"]
        sources = ["tool/match_only.cpp", *(ROOT / stage).glob("tool/groups.cpp")]
        program, library = self.folder / "rx", BUILD / stage / "librx.a"
        command = [*compiler, *flags, *sources, library, "-o", program]
        subprocess.run(command, cwd=ROOT / stage, check=True)
        return program

    def test_match_is_the_same_and_other_commands_say_what_to_do(self):
        for stage in (f"v{number}" for number in range(1, 7)):
            alone = self.build(stage)
            for words in MATCHES:
                with self.subTest(words, stage=stage):
                    ours, theirs = (
                        self.run_program(program, "match", *words)
                        for program in (BUILD / stage / "rx", alone)
                    )
                    self.assertEqual(theirs.returncode, ours.returncode)
                    self.assertEqual(theirs.stdout, ours.stdout)
            refusal = self.run_program(alone, "grep", "a", "file")
            self.assertEqual(refusal.returncode, 2)
            self.assertIn(b"-DRX_TOOL_DIR=", refusal.stderr)
