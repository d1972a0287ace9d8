"""An rx built for another system, as a process: its arguments, files and streams.

RX_BUILD is the stage's build folder, RX_EMULATOR runs its programs, and RX_COMPILER made
them. Every pattern here is a literal, so that any stage will do.
"""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

EMULATOR = os.environ["RX_EMULATOR"]
IS_WINDOWS = EMULATOR == "wine"
RX = Path(os.environ["RX_BUILD"], "rx.exe" if IS_WINDOWS else "rx")

# Stands in for Graphviz, whatever is asked, with a layout that the real one gave.
DOT = r"""
#include <stdio.h>
int main() {
  FILE* question = fopen("question.dot", "wb");
  for (int byte; (byte = getchar()) != EOF;) fputc(byte, question);
  FILE* answer = fopen("answer.txt", "rb");
  if (!answer) return fputs("no answer yet\n", stderr), 1;
  for (int byte; (byte = fgetc(answer)) != EOF;) putchar(byte);
}
"""


class Command(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def rx(self, *words, given=b""):
        command = [EMULATOR, RX, *words]
        return subprocess.run(
            command, input=given, cwd=self.folder, capture_output=True, timeout=60
        )

    def in_a_shell(self, line):
        """Wine can tell nothing about a file that a Linux shell has opened for it."""
        shutil.copy(RX, self.folder)
        command = ["sh", "-c", f"exec {EMULATOR} ./rx {line}"]
        if IS_WINDOWS:
            command = ["wine", "cmd", "/c", f"rx.exe {line}"]
        return subprocess.run(command, cwd=self.folder, capture_output=True, timeout=60)

    def expect(self, result, output, status=0):
        self.assertEqual((result.stdout, result.returncode), (output.encode(), status))

    def test_arguments_keep_their_characters_quotes_and_backslashes(self):
        self.expect(self.rx("match", "é𝄞", "café𝄞"), '3..9 "é𝄞"\n')
        self.expect(self.rx("grep", r'"a b\\', given=b'"a b\\\na b\n'), '"a b\\\n')
        self.expect(self.rx("grep", "-c", "", given=b"a\nb\n"), "2\n")

    def test_a_star_is_not_taken_for_the_names_of_files(self):
        (self.folder / "file").touch()
        self.expect(self.rx("match", r"\*", "*"), '0..1 "*"\n')

    def test_each_exit_status(self):
        self.expect(self.rx("match", "a", "b"), "", 1)
        result = self.rx("match", "é\\", "b")
        self.expect(result, "", 2)
        self.assertTrue(result.stderr.endswith("  é\\\n   ^\n".encode()), result.stderr)

    def test_input_is_read_as_bytes(self):
        given = b"one\x1a\r\ntwo\xff\r\nthree\r\n"
        self.expect(self.rx("grep", "-n", "three", given=given), "3:three\n")

    def test_any_name_and_encoding_of_a_file(self):
        name = "мои файлы 中.txt"
        for encoding in "utf-8", "utf-16-le", "utf-16-be":
            (self.folder / name).write_bytes("\ufefftea\r\ncafé\r\n".encode(encoding))
            self.expect(self.rx("grep", "-n", "é", name), "2:café\n")

    def test_other_files_are_searched_after_a_bad_one(self):
        (self.folder / "folder").mkdir()
        (self.folder / "file").write_text("a\n")
        result = self.rx("grep", "a", "missing", "folder", "file")
        self.expect(result, "file:a\n", 2)
        self.assertEqual(
            result.stderr,
            b"rx: missing: No such file or directory\nrx: folder: Is a directory\n",
        )

    def test_a_folder_is_searched_to_any_depth(self):
        (self.folder / "мои/中").mkdir(parents=True)
        (self.folder / "мои/中/file").write_text("b\na\n")
        for operands in [], ["мои"], ["мои/"]:
            self.expect(self.rx("grep", "-rn", "a", *operands), "мои/中/file:2:a\n")

    def test_the_output_is_not_read_back(self):
        log = self.folder / "log"
        log.write_text("a\n")
        os.link(log, self.folder / "same")
        (self.folder / "other").write_text("a\n")
        for name, status, lines in ("log", 2, 1), ("same", 2, 1), ("other", 0, 2):
            result = self.in_a_shell(f"grep a {name} >> log")
            self.assertEqual(result.returncode, status, name)
            self.assertEqual(log.read_text(), "a\n" * lines)

    def use_stand_in_for_dot(self, *drawing):
        """There is no Graphviz for Windows here, so Linux's answers in advance."""
        self.assertIn(b"Graphviz", self.rx(*drawing).stderr)
        compiler = [os.environ["RX_COMPILER"], "-static", "-xc++", "-", "-o", "dot.exe"]
        subprocess.run(compiler, input=DOT.encode(), cwd=self.folder, check=True)
        self.assertIn(b"no answer yet", self.rx(*drawing).stderr)
        layout = ["dot", "-Tplain", "question.dot", "-o", "answer.txt"]
        subprocess.run(layout, cwd=self.folder, check=True)

    def test_a_page_is_drawn_and_saved(self):
        drawing = "out", "é", "café", "мои рисунки/page"
        if IS_WINDOWS:
            self.use_stand_in_for_dot(*drawing)
        result = self.rx(*drawing)
        self.assertEqual(result.returncode, 0, result.stderr)
        page = (self.folder / "мои рисунки/page.html").read_bytes().decode()
        self.assertIn('aria-label="The machine for é"', page)
        self.assertNotIn("\r", page)
